// Bundles the command (which is also the language server) and the VS Code client into dist/, or into --outdir.
import { copyFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { thirdPartyLicenses } from "./scripts/licenses.mjs";

const WASM = ["web-tree-sitter/web-tree-sitter.wasm", "@tree-sitter-grammars/tree-sitter-zig/tree-sitter-zig.wasm"];

const options = parseArgs({ options: { outdir: { type: "string" } } }).values;
const root = import.meta.dirname;
const outdir = path.resolve(options.outdir ?? path.join(root, "dist"));

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: { cli: "server/src/cli/main.ts", extension: "client/src/extension.ts" },
  outdir,
  bundle: true,
  metafile: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  external: ["vscode"],
  mainFields: ["module", "main"],
  loader: { ".md": "text" },
  // web-tree-sitter reads import.meta.url, which CommonJS lacks. The banner comes first, so it must ask for strict mode.
  define: { "import.meta.url": "importMetaUrl" },
  banner: { js: '"use strict"; const importMetaUrl = require("node:url").pathToFileURL(__filename).href;' },
});

const wasmFiles = WASM.map((name) => createRequire(import.meta.url).resolve(name));
for (const file of wasmFiles) copyFileSync(file, path.join(outdir, path.basename(file)));

const bundled = Object.keys(metafile.inputs).map((file) => path.join(root, file));
writeFileSync(path.join(outdir, "THIRD-PARTY-LICENSES.txt"), thirdPartyLicenses([...bundled, ...wasmFiles]));
