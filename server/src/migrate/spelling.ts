// How a list's type and its empty value are written in the target version.
import { insertFieldInits, removeFieldInit } from "../edits/items";
import { spellStd } from "../edits/names";
import { insertAfter, insertBefore, renameMember, replaceNode, replaceSpan } from "../edits/spans";
import { UNMANAGED_SINCE } from "../project/version-number";
import { isLocal, lookUp } from "../semantics/scopes";
import { payloadOf } from "../semantics/types";
import type { Expression, StructInit } from "../syntax/ast";
import { fileOf, textOf, walk } from "../syntax/walk";
import type { Attempt } from "./attempt";
import { isList } from "./list-types";
import type { TypeUse } from "./uses";

/** The fields that a list's literal must set, with the version from which it must. */
const REQUIRED_FIELDS = [
  { name: "items", value: "&.{}", since: 15 },
  { name: "capacity", value: "0", since: 15 },
  { name: "pointer_stability", value: ".{}", since: 17 },
];

/** Parents that give their child a result type, so that `.empty` needs no type before it. */
const TYPED_POSITIONS = new Set(["variable", "field", "assign", "field-init", "array-init", "call", "jump"]);

export function respellType(attempt: Attempt, { node, type }: TypeUse, kind: "managed" | "unmanaged"): void {
  const { program, draft, target } = attempt;
  const [, alignment] = node.args;
  const path = pathFor(kind, alignment !== undefined, target);
  if (alignment && target >= UNMANAGED_SINCE) respellAlignment(attempt, alignment);
  if (type.path === path) return;
  const { callee } = node;
  const namespace = callee.kind === "field-access" ? program.meaning(callee.object) : undefined;
  const isFromRoot = callee.kind === "field-access" && namespace?.kind === "std" && namespace.path === "";
  if (isFromRoot) return draft.add(node, renameMember(callee, path));
  const text = spellStd(program.resolver, node, path);
  const alias = lookUp(text, node);
  if (alias) draft.mentioned.add(alias);
  draft.add(node, replaceNode(callee, text));
}

/** Replaces `T.init(gpa)`, `.init(gpa)`, `T{}` or `.{}`, where `type` is the `T`. */
export function writeEmpty(attempt: Attempt, node: Expression, type: Expression | undefined): void {
  const { program, draft } = attempt;
  const file = fileOf(node);
  const { parent } = node;
  if (!type) return draft.add(node, replaceNode(node, ".empty"));
  if (parent?.kind === "variable" && file.text.slice(parent.id.end, node.start).trim() === "=") {
    return draft.add(
      node,
      replaceSpan(file, parent.id.end, type.start, ": "),
      replaceSpan(file, type.end, node.end, " = .empty"),
    );
  }
  const isTyped = TYPED_POSITIONS.has(parent?.kind ?? "") && isList(payloadOf(program.expectedType(node)));
  draft.add(node, replaceSpan(file, isTyped && !namesLocal(attempt, type) ? node.start : type.end, node.end, ".empty"));
}

/** A literal that builds a list from its parts loses `.allocator`, and sets what has no default any more. */
export function rewriteLiteral(attempt: Attempt, literal: StructInit): void {
  const { draft, target } = attempt;
  const { fields } = literal;
  if (fields.every(({ name }) => name === "allocator")) return writeEmpty(attempt, literal, literal.type);
  const position = fields.findIndex(({ name }) => name === "allocator");
  if (position >= 0) draft.add(literal, removeFieldInit(literal, position));
  const missing = REQUIRED_FIELDS.filter(
    ({ name, since }) => target >= since && fields.every((field) => field.name !== name),
  );
  const texts = missing.map(({ name, value }) => `.${name} = ${value}`);
  if (texts.length > 0) draft.add(literal, insertFieldInits(literal, fields.length, texts));
}

function pathFor(kind: "managed" | "unmanaged", isAligned: boolean, target: number): string {
  if (target < UNMANAGED_SINCE) return `ArrayList${isAligned ? "Aligned" : ""}${kind === "managed" ? "" : "Unmanaged"}`;
  if (kind === "managed") return isAligned ? "array_list.AlignedManaged" : "array_list.Managed";
  return isAligned ? "array_list.Aligned" : "ArrayList";
}

/** An alignment used to be a number of bytes. */
function respellAlignment({ program, draft }: Attempt, alignment: Expression): void {
  if (alignment.kind === "literal" && alignment.type === "integer") {
    return draft.add(alignment, replaceNode(alignment, `.@"${Number(textOf(alignment).replaceAll("_", ""))}"`));
  }
  if (program.typeOf(alignment).kind !== "primitive") return;
  draft.add(alignment, insertBefore(alignment, ".fromByteUnits("), insertAfter(alignment, ")"));
}

/** Dropping such a type might leave a local or a parameter unused. */
function namesLocal({ program }: Attempt, type: Expression): boolean {
  let found = false;
  walk(type, (part) => {
    const declaration = part.kind === "identifier" ? program.declarationOf(part) : undefined;
    found ||= declaration?.kind === "variable" && isLocal(declaration);
  });
  return found;
}
