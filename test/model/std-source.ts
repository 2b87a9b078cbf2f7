// Finds declarations in the real source of std, following aliases, imports and generic functions.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Container, FunctionDecl, Node } from "../../server/src/syntax/ast";
import type { ZigParser } from "../../server/src/syntax/parser";
import { fileOf, textOf, walk } from "../../server/src/syntax/walk";

export class StdSource {
  private readonly files = new Map<string, Container>();
  /** Generic functions under way: some call themselves. */
  private readonly calling = new Set<FunctionDecl>();

  constructor(
    private readonly parser: ZigParser,
    private readonly directory: string,
  ) {}

  /** What a dotted path names. A path may also go through a file that std does not export. */
  at(path: string): Node | undefined {
    const names = path.split(".");
    let found = this.membersOf(this.file(join(this.directory, "std.zig")), names);
    for (let split = names.length - 1; !found && split > 0; split--) {
      const file = this.file(`${join(this.directory, ...names.slice(0, split))}.zig`);
      found = this.membersOf(file, names.slice(split));
    }
    return found;
  }

  /** The struct at a path, or the one that the generic function there returns. */
  typeAt(path: string): Container | undefined {
    return this.asType(this.at(path));
  }

  /** Public functions by name, those that are only an alias of another too. */
  publicFunctions(type: Container): Map<string, FunctionDecl> {
    const functions = new Map<string, FunctionDecl>();
    for (const member of type.members) {
      if ((member.kind !== "function" && member.kind !== "variable") || !member.isPublic) continue;
      const target = this.evaluate(member);
      if (target?.kind === "function" && !returnsType(target)) functions.set(member.name, target);
    }
    return functions;
  }

  /** The declaration or literal type behind an expression. A constant that is no alias stands for itself. */
  evaluate(node: Node | undefined): Node | undefined {
    switch (node?.kind) {
      case "container":
      case "function":
      case "error-set":
        return node;
      case "variable":
        return this.evaluate(node.value) ?? node;
      case "identifier":
        return this.evaluate(lookUp(node, node.name));
      case "field-access":
        return this.membersOf(this.evaluate(node.object), [node.name]);
      case "call":
        return this.asType(this.evaluate(node.callee));
      case "builtin":
        if (node.name === "@This") return enclosingContainer(node);
        return node.name === "@import" ? this.imported(node, JSON.parse(textOf(node.args[0]!))) : undefined;
      default:
        return undefined;
    }
  }

  private asType(node: Node | undefined): Container | undefined {
    if (node?.kind === "container") return node;
    if (node?.kind !== "function" || !returnsType(node) || this.calling.has(node)) return undefined;
    this.calling.add(node);
    const result = this.asType(this.evaluate(lastResult(node)));
    this.calling.delete(node);
    return result;
  }

  private membersOf(start: Node | undefined, names: readonly string[]): Node | undefined {
    return names.reduce((outer, name) => {
      const members = this.asType(outer)?.members.filter((member) => "isPublic" in member && member.isPublic);
      return this.evaluate(declared(members, name));
    }, start);
  }

  private imported(from: Node, specifier: string): Container | undefined {
    return this.file(
      specifier === "std" ? join(this.directory, "std.zig") : join(dirname(fileOf(from).path), specifier),
    );
  }

  private file(path: string): Container | undefined {
    if (!this.files.has(path) && path.endsWith(".zig") && existsSync(path)) {
      this.files.set(path, this.parser.parse(path, readFileSync(path, "utf8")).root);
    }
    return this.files.get(path);
  }
}

function returnsType({ returnType }: FunctionDecl): boolean {
  return returnType?.kind === "identifier" && returnType.name === "type";
}

function lastResult({ body }: FunctionDecl): Node | undefined {
  let result: Node | undefined;
  walk(body!, (node) => {
    if (node.kind === "jump" && node.keyword === "return") result = node.value;
    return node.kind !== "container";
  });
  return result;
}

function lookUp(from: Node, name: string): Node | undefined {
  for (let scope = from.parent; scope; scope = scope.parent) {
    const nodes = scope.kind === "container" ? scope.members : scope.kind === "block" ? scope.statements : [];
    const found = declared(nodes, name);
    if (found) return found;
  }
  return undefined;
}

function declared(nodes: readonly Node[] | undefined, name: string): Node | undefined {
  return nodes?.find(
    (node) =>
      (node.kind === "variable" || (node.kind === "function" && node.role === "function")) && node.name === name,
  );
}

function enclosingContainer(node: Node): Node | undefined {
  return !node.parent || node.parent.kind === "container" ? node.parent : enclosingContainer(node.parent);
}
