import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const { outdir } = parseArgs({ options: { outdir: { type: "string", default: "dist" } } }).values;
const require = createRequire(import.meta.url);

const entries = { cli: "server/src/cli/main.ts", extension: "client/src/extension.ts" };
await build({
  entryPoints: Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file))),
  outdir,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  external: ["vscode"],
  mainFields: ["module", "main"],
  loader: { ".md": "text" },
  // web-tree-sitter reads import.meta.url, which CommonJS lacks.
  define: { "import.meta.url": "importMetaUrl" },
  banner: { js: "const importMetaUrl = require('node:url').pathToFileURL(__filename).href;" },
});
mkdirSync(outdir, { recursive: true });
for (const wasm of [
  "web-tree-sitter/web-tree-sitter.wasm",
  "@tree-sitter-grammars/tree-sitter-zig/tree-sitter-zig.wasm",
]) {
  copyFileSync(require.resolve(wasm), path.join(outdir, path.basename(wasm)));
}
