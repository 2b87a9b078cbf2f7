// An index of one `build.zig` and the helper files that it imports. The script is read, never run.

import { dirname, resolve } from "node:path";
import type { Call, FunctionDecl, Node } from "../syntax/ast";
import type { SyntaxFile } from "../syntax/syntax-file";
import { walk } from "../syntax/walk";
import { fieldValue, importSpecifier, stringValue } from "./literals";
import { remembered } from "./memo";
import type { Surroundings } from "./surroundings";

/** A script that imports the program it builds would otherwise have all of that parsed. */
const MAX_SCRIPT_FILES = 32;

/** Everything is filed by bare name: a script is small, and a clash only makes a module ambiguous. */
export class BuildScript {
  /** What `addImport`, `addAnonymousImport`, `addOptions` and `.imports` give each import name. */
  readonly imports = new Map<string, Node[]>();
  /** The options of each `addModule`. */
  readonly exports = new Map<string, Node[]>();
  readonly functions = new Map<string, FunctionDecl[]>();
  readonly calls = new Map<string, Call[]>();
  /** What is stored in fields, by a literal or an assignment. */
  readonly fields = new Map<string, Node[]>();
  /** What is assigned to variables after their declaration. */
  readonly assignments = new Map<string, Node[]>();

  constructor(path: string, around: Surroundings) {
    const paths = new Set([path]);
    let read = 0;
    for (const next of paths) {
      const isPartOfBuild = next === path || around.textOf(next)?.includes("Build");
      const file = isPartOfBuild ? around.consult(next) : undefined;
      if (file) this.index(file, paths);
      if (file && ++read === MAX_SCRIPT_FILES) break;
    }
  }

  private index(file: SyntaxFile, paths: Set<string>): void {
    walk(file.root, (node) => {
      const specifier = importSpecifier(node);
      if (specifier?.endsWith(".zig")) paths.add(resolve(dirname(file.path), specifier));
      this.indexNode(node);
    });
  }

  private indexNode(node: Node): void {
    if (node.kind === "function") add(this.functions, node.name, node);
    else if (node.kind === "field-init") add(this.fields, node.name, node.value);
    else if (node.kind === "call") this.indexCall(node);
    else if (node.kind === "struct-init") {
      add(this.imports, stringValue(fieldValue(node, "name")), fieldValue(node, "module"));
    } else if (node.kind === "assign") {
      if (node.target.kind === "field-access") add(this.fields, node.target.name, node.value);
      if (node.target.kind === "identifier") add(this.assignments, node.target.name, node.value);
    }
  }

  private indexCall(call: Call): void {
    const name = calleeName(call);
    const [first, second] = call.args;
    add(this.calls, name, call);
    if (name === "addModule") add(this.exports, stringValue(first), second);
    if (name === "addImport" || name === "addAnonymousImport") add(this.imports, stringValue(first), second);
    if (name === "addOptions") add(this.imports, stringValue(first), call);
  }
}

export function calleeName({ callee }: Call): string | undefined {
  return callee.kind === "field-access" || callee.kind === "identifier" ? callee.name : undefined;
}

function add<Item>(index: Map<string, Item[]>, name: string | undefined, item: Item | undefined): void {
  if (name !== undefined && item) remembered(index, name, () => []).push(item);
}
