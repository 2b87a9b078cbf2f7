import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** A folder of the server imports only from those before it. */
const CORE = ["syntax", "project", "model", "semantics", "flow", "edits", "migrate", "rules", "explain", "engine"];
const FRONT_DOORS = ["lsp", "cli"];
const LAYERS = [...CORE, ...FRONT_DOORS];

/** What may be imported in some folders only. */
const CONFINED = [
  { regex: "tree-sitter", to: ["syntax"], message: "Only syntax/ knows tree-sitter." },
  {
    regex: "^(node:)?(fs|child_process|worker_threads|os|net|https?)(/|$)",
    to: ["project", ...FRONT_DOORS],
    message: "Only project/ and the front doors touch the machine.",
  },
  {
    regex: "^vscode-(languageserver|jsonrpc|uri)",
    to: ["lsp", "client"],
    message: "Only lsp/ and the client speak the protocol.",
  },
  { regex: "^vscode($|-languageclient)|/client/", to: ["client"], message: "Nothing in the server needs VS Code." },
];

function restrictImports(folder, files, ownPatterns) {
  const confined = CONFINED.filter(({ to }) => !to.includes(folder)).map(({ regex, message }) => ({ regex, message }));
  return { files, rules: { "no-restricted-imports": ["error", { patterns: [...confined, ...ownPatterns] }] } };
}

function layer(folder, index) {
  const later = LAYERS.slice(index + 1);
  const order = { regex: `^(\\.\\./)+(${later.join("|")})/`, message: `${folder}/ imports only from earlier layers.` };
  return restrictImports(folder, [`server/src/${folder}/**`], later.length > 0 ? [order] : []);
}

export default defineConfig(
  globalIgnores(["dist", ".tools"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["client/**/*.ts", "server/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  LAYERS.map(layer),
  restrictImports(
    "client",
    ["client/src/**"],
    [{ regex: "/server/src/(?!lsp/protocol$)", message: "The client shares only lsp/protocol with the server." }],
  ),
);
