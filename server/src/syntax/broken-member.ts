import type { Member, Opaque, Span } from "./ast";
import { FunctionNode } from "./lazy-nodes";
import { nameNode } from "./lower-declaration";
import { copyOf, nameAt } from "./names";
import { MODIFIERS, Skimmer } from "./skimmer";
import type { Source } from "./source";

/** Keeps the name of an unreadable member, so that its uses mean "unknown" rather than something further out. */
export function salvageMember(source: Source, part: Span, reason: string): Member | undefined {
  const { text } = source;
  const skimmer = new Skimmer(text, part.start);
  let keyword = skimmer.next(part.end);
  const isPublic = keyword === "pub";
  while (MODIFIERS.has(keyword) || keyword === "string") keyword = skimmer.next(part.end);
  const nameKind = keyword === "name" ? keyword : skimmer.next(part.end);
  const isTitle = keyword === "test" && nameKind === "string";
  if (nameKind !== "name" && !isTitle) return undefined;

  const name = isTitle ? copyOf(text, skimmer.start + 1, skimmer.end - 1) : nameAt(text, skimmer.start, skimmer.end);
  if (name === undefined) return undefined;
  const id = nameNode(name, skimmer.start, skimmer.end);
  const isField = keyword === "name" && skimmer.peek(part.end) === ":";
  const { start } = part;
  let end = id.end;
  while (skimmer.next(part.end) !== "end") end = Math.min(skimmer.end, part.end);
  const broken: Opaque = { kind: "opaque", start: id.end, end, parent: undefined, form: "broken", children: [] };

  if (keyword === "fn" || keyword === "test") {
    const role = keyword === "fn" ? "function" : "test";
    return new FunctionNode(source, undefined, { start, end, role, name, id, isPublic, problem: reason });
  }
  if (keyword === "const" || keyword === "var") {
    const flags = { isPublic, isMutable: keyword === "var", isComptime: false };
    return { kind: "variable", start, end, parent: undefined, name, id, ...flags, type: undefined, value: broken };
  }
  return isField ? { kind: "field", start, end, parent: undefined, name, type: broken, value: undefined } : undefined;
}
