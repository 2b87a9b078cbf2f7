// The entry to name and type resolution: what each expression means, worked out on demand and remembered.
import type { Sources } from "../project/sources";
import type { Call, Expression, FunctionDecl, Node, Parameter } from "../syntax/ast";
import { resolveCallee } from "./callees";
import { expectedType } from "./expected-type";
import { computeMeaning } from "./meanings";
import { isWithin } from "./scopes";
import { UNKNOWN, UNKNOWN_VALUE } from "./types";
import type { Callee, Environment, Meaning, Type } from "./types";

/** Generic functions that instantiate each other without end are cut off here. */
const MAX_INSTANTIATION_DEPTH = 8;
/** Keeps a chain of thousands of aliases from overflowing the stack. */
const MAX_RESOLUTION_DEPTH = 600;

/** Valid until a declaration changes; a new function body needs no new resolver. */
export class Resolver {
  /** In which every generic parameter is unknown. Function bodies are analysed in it. */
  readonly root: Environment = {
    id: 0,
    owner: undefined,
    outer: undefined,
    depth: 0,
    bindings: new Map(),
    meanings: new WeakMap(),
  };
  private readonly callees = new WeakMap<Call, Callee>();
  private readonly instances = new WeakMap<FunctionDecl, Map<string, Environment>>();
  private readonly nodeIds = new WeakMap<Node, number>();
  private lastId = 0;
  private depth = 0;

  constructor(readonly sources: Sources) {}

  /** What an expression, or the name that a declaration introduces, stands for. */
  meaning(node: Node, environment = this.root): Meaning {
    const known = environment.meanings.get(node);
    if (known) return known;
    if (this.depth > MAX_RESOLUTION_DEPTH) return UNKNOWN_VALUE;
    // A declaration that refers to itself finds this placeholder.
    if (node.kind === "variable" || node.kind === "field") environment.meanings.set(node, UNKNOWN_VALUE);
    this.depth++;
    try {
      const meaning = computeMeaning(this, node, environment);
      environment.meanings.set(node, meaning);
      return meaning;
    } finally {
      this.depth--;
    }
  }

  /** The type of a value, variable, parameter, capture or field. */
  typeOf(node: Node, environment = this.root): Type {
    const meaning = this.meaning(node, environment);
    return meaning.kind === "value" ? meaning.type : UNKNOWN;
  }

  /** The type that a type expression spells. */
  asType(node: Expression | undefined, environment = this.root): Type {
    const meaning = node && this.meaning(node, environment);
    return meaning?.kind === "type" ? meaning.type : UNKNOWN;
  }

  /** The type that the surroundings give to `.empty`, `.init(gpa)` or `.{}`. */
  expectedType(node: Expression, environment = this.root): Type {
    return expectedType(this, node, environment);
  }

  callee(call: Call, environment = this.root): Callee {
    if (environment !== this.root) return resolveCallee(this, call, environment);
    let callee = this.callees.get(call);
    if (!callee) this.callees.set(call, (callee = resolveCallee(this, call, environment)));
    return callee;
  }

  /** The part of an environment that a declaration can see. */
  narrow(environment: Environment, declaration: Node): Environment {
    let visible = environment;
    while (visible.owner && visible.outer && !isWithin(declaration.parent ?? declaration, visible.owner)) {
      visible = visible.outer;
    }
    return visible;
  }

  /** The same arguments give the same environment, so that equal types are resolved once. */
  instantiate(owner: FunctionDecl, outer: Environment, bindings: Map<Parameter, Meaning>): Environment {
    const meanings = [...bindings.values()];
    const depth = 1 + Math.max(outer.depth, ...meanings.map(depthOf));
    if (depth > MAX_INSTANTIATION_DEPTH || meanings.every((meaning) => meaning === UNKNOWN_VALUE)) return outer;
    const key = `${outer.id}:${meanings.map((meaning) => this.keyOfMeaning(meaning)).join()}`;
    let known = this.instances.get(owner);
    if (!known) this.instances.set(owner, (known = new Map<string, Environment>()));
    let environment = known.get(key);
    if (!environment) {
      environment = { id: ++this.lastId, owner, outer, depth, bindings, meanings: new WeakMap() };
      known.set(key, environment);
    }
    return environment;
  }

  private keyOfMeaning(meaning: Meaning): string {
    switch (meaning.kind) {
      case "std":
        return meaning.path;
      case "function":
        return `f${this.idOf(meaning.declaration)}.${meaning.environment.id}`;
      case "type":
        return `t${this.keyOfType(meaning.type)}`;
      case "value":
        return `v${this.keyOfType(meaning.type)}=${meaning.integer ?? ""}`;
    }
  }

  private keyOfType(type: Type): string {
    switch (type.kind) {
      case "unknown":
        return "";
      case "primitive":
        return type.name;
      case "declared":
        return `#${this.idOf(type.node)}.${type.environment.id}`;
      case "std":
        return `${type.path ?? type.std.name}(${this.keyOfType(type.key)};${this.keyOfType(type.element)})`;
      case "pointer":
        return `${type.size}${+type.isConst}${+type.hasSentinel}${+type.isAligned} ${this.keyOfType(type.child)}`;
      case "array":
        return `[${type.length ?? ""}]${this.keyOfType(type.child)}`;
      default:
        return `${type.kind} ${this.keyOfType(type.child)}`;
    }
  }

  private idOf(node: Node): number {
    let id = this.nodeIds.get(node);
    if (id === undefined) this.nodeIds.set(node, (id = ++this.lastId));
    return id;
  }
}

function depthOf(meaning: Meaning): number {
  if (meaning.kind === "std") return 0;
  if (meaning.kind === "function") return meaning.environment.depth;
  let wrappers = 0;
  let type = meaning.type;
  for (; "child" in type || type.kind === "std"; wrappers++) type = type.kind === "std" ? type.element : type.child;
  return (wrappers >> 1) + (type.kind === "declared" ? type.environment.depth : 0);
}
