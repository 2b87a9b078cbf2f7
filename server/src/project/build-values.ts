// Follows an expression of a build script back to the expressions that it may have got its value from.

import type { Block, Call, Capture, FunctionDecl, Identifier, Node, Parameter } from "../syntax/ast";
import { walk } from "../syntax/walk";
import { type BuildScript, calleeName } from "./build-script";
import { fieldValue } from "./literals";

/** Longer chains of names, calls and branches are given up, before they exhaust the stack. */
const MAX_DEPTH = 100;

export class BuildValues {
  private readonly known = new Map<Node, readonly Node[]>();
  private depth = 0;

  constructor(private readonly script: BuildScript) {}

  /** Literals, and calls of functions that the script does not define. Empty where the trail is lost. */
  originsOf(node: Node | undefined): readonly Node[] {
    if (!node || this.depth > MAX_DEPTH) return [];
    let origins = this.known.get(node);
    if (!origins) {
      this.known.set(node, []); // A circular definition adds nothing.
      this.depth++;
      const sources = this.sourcesOf(node);
      origins = sources ? [...new Set(sources.flatMap((source) => this.originsOf(source)))] : [node];
      this.depth--;
      this.known.set(node, origins);
    }
    return origins;
  }

  /** One step back. Undefined for a node that is an origin itself. */
  private sourcesOf(node: Node): readonly (Node | undefined)[] | undefined {
    switch (node.kind) {
      case "identifier":
        return [...this.declaredValues(node), ...this.assignedValues(node)];
      case "field-access":
        return this.fieldValues(node.object, node.name);
      case "call":
        return this.calleesOf(node)?.flatMap((callee) => jumpValues(callee.body, "return", undefined));
      case "unary":
      case "catch":
        return [node.operand];
      case "binary":
        return node.operator === "orelse" ? [node.left, node.right] : undefined;
      case "if":
        return [node.body, node.otherwise];
      case "switch":
        return node.cases.map((branch) => branch.body);
      case "block":
        return node.label === undefined ? [] : jumpValues(node, "break", node.label);
      default:
        return undefined;
    }
  }

  private fieldValues(object: Node, name: string): readonly Node[] {
    const owners = this.originsOf(object);
    // An artifact stands for its root module, as both lead to the same root file.
    if (name === "root_module" && owners.some((owner) => owner.kind === "call")) return [object];
    const values = owners.flatMap((owner) => fieldValue(owner, name) ?? []);
    const isSet = values.some((value) => value.kind !== "literal" || value.type === "string");
    return isSet ? values : (this.script.fields.get(name) ?? []);
  }

  private calleesOf(call: Call): FunctionDecl[] | undefined {
    const callees = this.script.functions
      .get(calleeName(call) ?? "")
      ?.filter((callee) => argumentShift(call, callee) !== undefined);
    return callees?.length ? callees : undefined;
  }

  private declaredValues({ name, parent }: Identifier): readonly (Node | undefined)[] {
    for (let scope = parent; scope; scope = scope.parent) {
      const declaration = declarationsIn(scope).find((candidate) => "name" in candidate && candidate.name === name);
      if (declaration?.kind === "parameter") return this.argumentsFor(declaration);
      if (declaration?.kind === "capture") return capturedValues(declaration);
      if (declaration?.kind !== "variable") continue;
      const { parent: statement } = declaration;
      if (statement?.kind !== "destructure") return [declaration.value];
      const position = statement.targets.indexOf(declaration);
      return this.originsOf(statement.value).flatMap((tuple) =>
        tuple.kind === "array-init" ? [tuple.elements[position]] : [],
      );
    }
    return [];
  }

  private assignedValues({ name }: Identifier): readonly Node[] {
    return this.script.assignments.get(name) ?? [];
  }

  private argumentsFor(parameter: Parameter): (Node | undefined)[] {
    const callee = parameter.parent;
    if (callee?.kind !== "function") return [];
    return (this.script.calls.get(callee.name) ?? []).flatMap((call) => {
      const shift = argumentShift(call, callee);
      if (shift === undefined) return [];
      const receiver = call.callee.kind === "field-access" ? call.callee.object : undefined;
      return [call.args[callee.parameters.indexOf(parameter) - shift] ?? receiver];
    });
  }
}

/** 1 for a method call, 0 for a plain one, undefined if the call does not fit the function. */
function argumentShift(call: Call, callee: FunctionDecl): number | undefined {
  const shift = callee.parameters.length - call.args.length;
  const isMethodCall = shift === 1 && call.callee.kind === "field-access" && !takesBuilderFirst(callee);
  return shift === 0 || isMethodCall ? shift : undefined;
}

/** Such a function is no method: `b.createModule(x)` never calls the script's `createModule(b, x)`. */
function takesBuilderFirst({ parameters: [first] }: FunctionDecl): boolean {
  const type = first?.type?.kind === "pointer-type" ? first.type.child : undefined;
  return (type?.kind === "field-access" || type?.kind === "identifier") && type.name === "Build";
}

function declarationsIn(scope: Node): readonly Node[] {
  switch (scope.kind) {
    case "block":
      return scope.statements
        .flatMap((statement) => (statement.kind === "destructure" ? statement.targets : [statement]))
        .filter((statement) => statement.kind === "variable");
    case "container":
      return scope.members.filter((member) => member.kind === "variable");
    case "function":
      return scope.parameters;
    case "if":
      return scope.capture ? [scope.capture] : [];
    default:
      return [];
  }
}

function capturedValues({ parent }: Capture): Node[] {
  return parent?.kind === "if" ? [parent.condition] : [];
}

function jumpValues(body: Block | undefined, keyword: string, label: string | undefined): Node[] {
  const values: Node[] = [];
  if (!body) return values;
  walk(body, (node) => {
    if (node.kind === "jump" && node.keyword === keyword && node.label === label && node.value) values.push(node.value);
    return node.kind !== "container";
  });
  return values;
}
