// Fixes that span the methods of a type: which allocator one method knows under what name in another.
import { atStartOf, beside } from "../../edits/blocks";
import { spellName, spellStd } from "../../edits/names";
import type { Analyzer } from "../../flow/analyzer";
import type { IncompleteDeinit, Leak } from "../../flow/defects";
import { isUndefined } from "../../semantics/literals";
import type { Resolver } from "../../semantics/resolver";
import { hasDeinit } from "../../semantics/owners";
import { fieldNamed } from "../../semantics/scopes";
import { behindPointer, isAllocator } from "../../semantics/types";
import type { Type } from "../../semantics/types";
import type { Expression, FieldDecl, FunctionDecl, Node, Parameter } from "../../syntax/ast";
import { enclosingFunction, fileOf, textOf } from "../../syntax/walk";
import { allocatorOfEvent, allocatorOfStdCall, isPool, resolved } from "./allocator";
import type { AllocatorSource } from "./allocator";
import { candidate, LEAK_RULES } from "./candidate";
import type { Candidate } from "./candidate";
import { findAll, mentions, named, rootOf, unwrapped } from "./expressions";
import { Holdings } from "./holdings";
import { releaseBeforeAssigning } from "./leak-exits";
import { agreed, isOwnership, OWNER } from "./ownership";
import type { Holding } from "./ownership";
import { joined, ReleaseWriter } from "./release";

/** Adds the releases that `deinit` lacks, after its other work and before it ends the value itself. */
export function completeDeinit(analyzer: Analyzer, { deinit, fields }: IncompleteDeinit): Candidate[] {
  const { resolver } = analyzer;
  const { body } = deinit;
  const self = selfOf(resolver, deinit);
  // Only one field of a union is there at a time.
  if (!body || !self || deinit.parent?.kind !== "container" || deinit.parent.keyword !== "struct") return [];
  const selfType = resolver.typeOf(self);
  const isWritable = selfType.kind === "pointer" && !selfType.isConst;
  const taken = new Set<string>();
  const lines = joined(
    ...fields.map(({ field, allocated }) => {
      const type = resolver.typeOf(field);
      const isSelfReliant = type.kind === "std" && type.std.family === "arena";
      const allocator = isSelfReliant
        ? undefined
        : allocatorInMethod(resolver, allocatorOfEvent(analyzer, allocated), deinit);
      const owned = heldByField(resolver, holdingsAcrossMethods(analyzer, allocator, deinit), field, "nothing");
      const text = `${spellName(self.name)}.${spellName(field.name)}`;
      const writer = new ReleaseWriter(analyzer, body, allocator, taken);
      return isOwnership(owned) ? writer.release({ text, type, owned, isWritable }) : undefined;
    }),
  );
  if (!lines) return [];
  const ending = body.statements.find((statement) => mayEnd(resolver, statement, self));
  const last = body.statements.at(-1);
  const edits = ending ? beside(ending, lines) : last ? beside(last, [], lines) : atStartOf(body, lines);
  const title = `Release ${fields.map(({ field }) => `\`${field.name}\``).join(", ")} in \`deinit\``;
  // Code in other files may release the field by hand, or store in it what it does not own.
  return candidate({ title, isSafe: !deinit.isPublic, mayUncover: LEAK_RULES }, edits);
}

/** A method that the leaking function calls puts new memory into a field, over the old. */
export function releaseInSetter(analyzer: Analyzer, { node, holder }: Leak): Candidate[] {
  const { resolver } = analyzer;
  if (!holder || !hasDeinit(resolver.typeOf(holder))) return [];
  const methods = findAll(enclosingFunction(node), "call").flatMap((call) => {
    const callee = resolver.callee(call);
    return callee.kind === "function" && named(callee.receiver) === holder ? [callee.declaration] : [];
  });
  return [...new Set(methods)].flatMap((method) => {
    const self = selfOf(resolver, method);
    const owner = method.parent;
    if (!self || owner?.kind !== "container" || owner.keyword !== "struct") return [];
    return findAll(method.body, "assign").flatMap((assignment) => {
      const { target, value } = assignment;
      const field =
        target.kind === "field-access" && named(target.object) === self ? fieldNamed(owner, target.name) : undefined;
      const variable = named(value);
      const made = unwrapped(variable?.kind === "variable" && variable.value ? variable.value : value);
      const allocator =
        made.kind === "call" ? allocatorInMethod(resolver, allocatorOfStdCall(resolver, made), method) : undefined;
      const owned = field && heldByField(resolver, holdingsAcrossMethods(analyzer, allocator, method), field, "mixed");
      if (!field || allocator === undefined || !isOwnership(owned)) return [];
      const subject = { text: textOf(target), type: resolver.typeOf(field), owned, isWritable: true };
      const lines = new ReleaseWriter(analyzer, assignment, allocator).release(subject);
      const title = `Release the old \`${field.name}\` in \`${method.name}\``;
      return candidate({ title, isSafe: false }, releaseBeforeAssigning(assignment, lines));
    });
  });
}

/** How `method` writes an allocator that another method of its type used. */
export function allocatorInMethod(
  resolver: Resolver,
  source: AllocatorSource | undefined,
  method: FunctionDecl,
): string | undefined {
  const origin = source && resolved(source);
  if (!origin || "stdPath" in origin) return origin && spellStd(resolver, method, origin.stdPath);
  const { base, fields } = origin;
  const user = enclosingFunction(base);
  const self = selfOf(resolver, method);
  const root = rootOf(base);
  const declaration = named(root);
  if (!user || !self || user.parent !== method.parent || !declaration) return undefined;
  const path = [textOf(base).slice(root.end - base.start), ...fields.map(spellName)].join(".");
  if (declaration.parent?.kind === "container") return textOf(root) + path;
  if (declaration === selfOf(resolver, user)) return spellName(self.name) + path;
  const [only, ...others] = allocatorParameters(resolver, user);
  if (declaration !== only || path !== "" || others.length > 0) return undefined;
  const field = findAll(user, "field-init").find(
    ({ value, parent }) => named(value) === only && parent && isTypeOf(resolver.typeOf(parent), method.parent),
  );
  if (field) return `${spellName(self.name)}.${spellName(field.name)}`;
  // A type that stores no allocator is given the same one in every call.
  const [given, ...more] = allocatorParameters(resolver, method);
  return given && more.length === 0 && given.name !== "_" ? spellName(given.name) : undefined;
}

/** `allocator` is as `method` writes it. */
export function holdingsAcrossMethods(
  analyzer: Analyzer,
  allocator: string | undefined,
  method: FunctionDecl,
): Holdings {
  const { resolver } = analyzer;
  return new Holdings(analyzer, (other) => {
    // What the type's users give it must come from the allocator that they give its methods.
    const isUsers = "base" in other && enclosingFunction(other.base)?.parent !== method.parent;
    return (
      allocator === undefined ||
      (isUsers ? !isPool(resolver, other) : allocatorInMethod(resolver, other, method) === allocator)
    );
  });
}

/** The first parameter, if it is the function's own type or a pointer to it. */
export function selfOf(resolver: Resolver, { parameters: [first], parent }: FunctionDecl): Parameter | undefined {
  return first && first.name !== "_" && isTypeOf(resolver.typeOf(first), parent) ? first : undefined;
}

/** Whether both name the same field of the same type, through whichever value. */
export function isSameField(resolver: Resolver, a: Expression, b: Expression): boolean {
  if (a.kind !== "field-access" || b.kind !== "field-access" || a.name !== b.name) return false;
  const owner = behindPointer(resolver.typeOf(a.object));
  return owner.kind === "declared" && isTypeOf(resolver.typeOf(b.object), owner.node);
}

function isTypeOf(type: Type, container: Node | undefined): boolean {
  const own = behindPointer(type);
  return own.kind === "declared" && own.node === container;
}

function allocatorParameters(resolver: Resolver, { parameters }: FunctionDecl): Parameter[] {
  return parameters.filter((parameter) => isAllocator(resolver.typeOf(parameter)));
}

/** What the field holds after any of the file's writes to it, its default included. */
function heldByField(resolver: Resolver, holdings: Holdings, field: FieldDecl, ifUndefined: Holding): Holding {
  const { root } = fileOf(field);
  const isOwn = (node: Node | undefined): boolean =>
    node !== undefined && isTypeOf(resolver.typeOf(node), field.parent);
  const values = [
    ...(field.value ? [field.value] : []),
    ...findAll(root, "field-init").flatMap(({ name, value, parent }) =>
      name === field.name && isOwn(parent) ? [value] : [],
    ),
    ...findAll(root, "assign").flatMap(({ target, value }) =>
      target.kind === "field-access" && target.name === field.name && isOwn(target.object) ? [value] : [],
    ),
  ];
  if (isUndefined(field.value)) return "mixed";
  const held = agreed(values.map((value) => (isUndefined(value) ? ifUndefined : holdings.of(value))));
  return hasDeinit(resolver.typeOf(field)) && !isOwnership(held) && held !== "mixed" ? OWNER : held;
}

/** Whether the statement may leave `deinit`, or make `self` or its allocator unusable. */
function mayEnd(resolver: Resolver, statement: Expression, self: Parameter): boolean {
  const overwrites = findAll(statement, "assign").some(
    ({ target }) => target.kind === "unary" && named(target.operand) === self,
  );
  const releases = findAll(statement, "call").some((call) => {
    const callee = resolver.callee(call);
    if (callee.kind === "std" && callee.owner?.std.family === "general") return mentions(call, self);
    return callee.name === "destroy" && call.args.some((argument) => named(argument) === self);
  });
  const returns = findAll(statement, "jump").some(({ keyword }) => keyword === "return");
  return statement.kind !== "defer" && (overwrites || releases || returns);
}
