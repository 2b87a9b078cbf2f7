// The files of one migration, indexed: who refers to each declaration, calls each function and builds each struct.
import { remembered } from "../project/memo";
import type { Resolver } from "../semantics/resolver";
import { declarationOf, fieldNamed, memberNamed, type Declaration } from "../semantics/scopes";
import { UNKNOWN, UNKNOWN_VALUE, behindPointer } from "../semantics/types";
import type { Callee, Environment, Meaning, Type } from "../semantics/types";
import type { Call, Container, Expression, FieldDecl, FunctionDecl, Node, Parameter, StructInit } from "../syntax/ast";
import type { SyntaxFile } from "../syntax/syntax-file";
import { enclosingFunction, fileOf, walk } from "../syntax/walk";
import { holdsList } from "./list-types";

/** How deep a list is followed through generic functions that pass it to each other. */
const MAX_GENERIC_DEPTH = 4;

export class Program {
  readonly files = new Set<SyntaxFile>();
  /** Every node of every file, parents first. */
  readonly nodes: Node[] = [];
  private readonly environments = new Map<FunctionDecl, Environment>();
  private readonly callees = new Map<Call, Callee>();
  private readonly references = new Map<Node, Expression[]>();
  private readonly calls = new Map<FunctionDecl, Call[]>();
  private readonly literals = new Map<Container, StructInit[]>();
  /** `name/argument count` of each method call on a value of unknown type. */
  private readonly unresolvedCalls = new Set<string>();
  private readonly untypedFieldInits = new Set<string>();
  private readonly ids = new Map<Node, number>();

  /** Files that declare a list which the given ones touch are read too. */
  constructor(
    readonly resolver: Resolver,
    readonly editable: ReadonlySet<SyntaxFile>,
    context: readonly SyntaxFile[],
  ) {
    for (const file of [...editable, ...context]) this.files.add(file);
    for (const file of this.files) this.read(file);
    for (let depth = 0; depth < MAX_GENERIC_DEPTH && this.bindGenerics(); depth++) this.callees.clear();
    for (const node of this.nodes) this.index(node);
  }

  meaning(node: Node): Meaning {
    return this.resolver.meaning(node, this.environmentAt(node));
  }

  typeOf(node: Node): Type {
    return this.resolver.typeOf(node, this.environmentAt(node));
  }

  /** The type of a value, the type that a type expression spells, or a function's result. */
  typeIn(node: Node): Type {
    if (node.kind === "function") return node.returnType ? this.typeIn(node.returnType) : UNKNOWN;
    const meaning = this.meaning(node);
    return meaning.kind === "value" || meaning.kind === "type" ? meaning.type : UNKNOWN;
  }

  expectedType(node: Expression): Type {
    return this.resolver.expectedType(node, this.environmentAt(node));
  }

  callee(call: Call): Callee {
    return remembered(this.callees, call, () => this.resolver.callee(call, this.environmentAt(call)));
  }

  /** The project's function behind a call, be it one that returns a type. */
  functionCalled(call: Call): FunctionDecl | undefined {
    const callee = this.callee(call);
    if (callee.kind === "function") return callee.declaration;
    const generic = callee.kind === "type" ? this.meaning(call.callee) : undefined;
    return generic?.kind === "function" ? generic.declaration : undefined;
  }

  /** In the order of the callee's parameters, so a receiver comes first. */
  argumentsOf(call: Call): readonly Expression[] {
    const { receiver } = this.callee(call);
    return receiver && receiver.parent !== call ? [receiver, ...call.args] : call.args;
  }

  argumentFor(call: Call, parameter: Parameter): Expression | undefined {
    return this.argumentsOf(call)[this.functionCalled(call)?.parameters.indexOf(parameter) ?? -1];
  }

  /** What a name, or the name after a dot, refers to. */
  declarationOf(node: Node): Declaration | FieldDecl | undefined {
    if (node.kind === "identifier") return declarationOf(node);
    if (node.kind === "index") {
      const position = this.meaning(node.index);
      return position.kind === "value" ? this.partOf(node.object, position.integer) : undefined;
    }
    if (node.kind !== "field-access") return undefined;
    const object = this.meaning(node.object);
    const type = object.kind === "value" || object.kind === "type" ? behindPointer(object.type) : UNKNOWN;
    if (type.kind !== "declared") return undefined;
    return (
      (object.kind === "value" ? fieldNamed(type.node, node.name) : undefined) ?? memberNamed(type.node, node.name)
    );
  }

  /** The field at that position, if the value is a tuple of a declared type. */
  partOf(tuple: Expression, position: number | undefined): FieldDecl | undefined {
    const type = behindPointer(this.typeOf(tuple));
    return type.kind === "declared" ? fieldNamed(type.node, String(position)) : undefined;
  }

  referencesTo(declaration: Node): readonly Expression[] {
    return this.references.get(declaration) ?? [];
  }

  callsOf(declaration: FunctionDecl): readonly Call[] {
    return this.calls.get(declaration) ?? [];
  }

  /** Whether the function is used as a value, as a callback or in a table. */
  isPassedAround(declaration: FunctionDecl): boolean {
    return this.referencesTo(declaration).some((reference) => {
      const { parent } = reference;
      if (parent?.kind === "variable") return parent.isMutable || this.isAliasPassedAround(parent);
      return parent?.kind !== "call" || parent.callee !== reference;
    });
  }

  /** Whether `callsOf` has every call that these files make of the function. */
  hasKnownCallers(declaration: FunctionDecl): boolean {
    const { name, parameters, body } = declaration;
    const mayBeUnresolved =
      hasReceiver(this, declaration) && this.unresolvedCalls.has(`${name}/${parameters.length - 1}`);
    return (
      body !== undefined && this.files.has(fileOf(declaration)) && !mayBeUnresolved && !this.isPassedAround(declaration)
    );
  }

  literalsOf(container: Container): readonly StructInit[] {
    return this.literals.get(container) ?? [];
  }

  /** Whether `literalsOf` has every literal that sets this field. */
  hasKnownLiterals(field: FieldDecl): boolean {
    return this.files.has(fileOf(field)) && !this.untypedFieldInits.has(field.name);
  }

  /** A number that stands for the node in keys. */
  idOf(node: Node): number {
    return remembered(this.ids, node, () => this.ids.size);
  }

  private isAliasPassedAround(alias: Node): boolean {
    return this.referencesTo(alias).some(({ parent }) => parent?.kind !== "call" && parent?.kind !== "variable");
  }

  private environmentAt(node: Node): Environment {
    if (this.environments.size === 0) return this.resolver.root;
    for (let scope = enclosingFunction(node); scope; scope = enclosingFunction(scope)) {
      const environment = this.environments.get(scope);
      if (environment) return environment;
    }
    return this.resolver.root;
  }

  private read(file: SyntaxFile): void {
    walk(file.root, (node) => {
      this.nodes.push(node);
      const declaration =
        node.kind === "field-access" || node.kind === "call" ? this.declarationUsedBy(node) : undefined;
      if (declaration && this.concernsLists(declaration)) this.files.add(fileOf(declaration));
    });
  }

  private declarationUsedBy(node: Expression): Node | undefined {
    return node.kind === "call" ? this.functionCalled(node) : this.declarationOf(node);
  }

  private concernsLists(declaration: Node): boolean {
    const parts = declaration.kind === "function" ? [declaration, ...declaration.parameters] : [declaration];
    return parts.some((part) => holdsList(this.typeIn(part)));
  }

  /** Where every call gives a list to an `anytype` or type parameter, the body is read with that parameter known. */
  private bindGenerics(): boolean {
    const generics = new Map<FunctionDecl, Call[]>();
    for (const node of this.nodes) {
      const declaration = node.kind === "call" ? this.functionCalled(node) : undefined;
      if (node.kind !== "call" || !declaration?.parameters.some(isGeneric) || this.environments.has(declaration))
        continue;
      if (enclosingFunction(node) !== declaration) remembered(generics, declaration, () => []).push(node);
    }
    const before = this.environments.size;
    for (const [declaration, calls] of generics) {
      const bindings = new Map(
        declaration.parameters.filter(isGeneric).map((each) => [each, this.listGiven(each, calls)]),
      );
      if ([...bindings.values()].every((meaning) => meaning === UNKNOWN_VALUE)) continue;
      this.environments.set(
        declaration,
        this.resolver.instantiate(declaration, this.environmentAt(declaration), bindings),
      );
    }
    return this.environments.size > before;
  }

  private listGiven(parameter: Parameter, calls: readonly Call[]): Meaning {
    const args = calls.map((call) => this.argumentFor(call, parameter));
    const areLists = args.every((argument) => argument && holdsList(this.typeIn(argument)));
    return areLists && args[0] ? this.meaning(args[0]) : UNKNOWN_VALUE;
  }

  private index(node: Node): void {
    if (node.kind === "identifier" || node.kind === "field-access") {
      const declaration = this.declarationOf(node);
      if (declaration) remembered(this.references, declaration, () => []).push(node);
    } else if (node.kind === "call") {
      const { kind, name, receiver } = this.callee(node);
      const declaration = this.functionCalled(node);
      if (declaration) remembered(this.calls, declaration, () => []).push(node);
      const isUnresolved = kind === "unknown" && receiver && behindPointer(this.typeOf(receiver)) === UNKNOWN;
      if (isUnresolved) this.unresolvedCalls.add(`${name}/${node.args.length}`);
    } else if (node.kind === "struct-init") {
      const type = this.typeOf(node);
      if (type.kind === "declared") remembered(this.literals, type.node, () => []).push(node);
      if (type !== UNKNOWN) return;
      for (const { name, value } of node.fields) if (mayBeList(this, value)) this.untypedFieldInits.add(name);
    }
  }
}

/** Whether the first parameter is the type that declares the function. */
export function hasReceiver(program: Program, { parameters: [first], parent }: FunctionDecl): boolean {
  const type = first && behindPointer(program.typeOf(first));
  return type?.kind === "declared" && type.node === parent;
}

function isGeneric({ isComptime, type }: Parameter): boolean {
  return isComptime || !type;
}

/** In a literal of unknown type, `.init(gpa)` has no type either. */
function mayBeList(program: Program, value: Expression): boolean {
  if (value.kind === "unary") return mayBeList(program, value.operand);
  return holdsList(program.typeOf(value)) || (value.kind === "call" && value.callee.kind === "enum-literal");
}
