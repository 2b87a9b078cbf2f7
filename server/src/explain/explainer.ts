// Answers hovers and inlay hints from watched runs, which it keeps until the next edit.
import type { Analyzer } from "../flow/analyzer";
import type { Resolver } from "../semantics/resolver";
import type { FieldAccess, FunctionDecl, Node, Span } from "../syntax/ast";
import type { SyntaxFile } from "../syntax/syntax-file";
import { enclosingFunction, nodeAt, walk } from "../syntax/walk";
import { hintAfter, mayChangeCounts } from "./hints";
import type { InlayHint } from "./hints";
import { listHover } from "./list-hover";
import { methodHover } from "./method-hover";
import { pointerHover } from "./pointer-hover";
import { Recording } from "./recording";
import { isLocalPointer, listCallAt, listTypeOf, subjectsIn } from "./subjects";

export interface Hover extends Span {
  readonly markdown: string;
}

/** The steps that a run may spend on following loops and callees exactly. More reaches further, and pauses longer. */
const EXACT_STEPS = { forLists: 200_000, otherwise: 5000 };

export class Explainer {
  private recordings = new WeakMap<FunctionDecl, Recording>();
  private revision = -1;

  constructor(private readonly analyzer: Analyzer) {}

  hover(file: SyntaxFile, offset: number): Hover | undefined {
    const found = nodeAt(file, offset);
    const node = found.kind === "name" && found.parent ? found.parent : found;
    const span = nameSpan(file, found);
    const declaration = enclosingFunction(node);
    if (!declaration?.body || !span || offset < span.start || offset >= span.end) return undefined;
    const markdown = this.explain(declaration, node);
    return markdown === undefined ? undefined : { markdown, ...span };
  }

  inlayHints(file: SyntaxFile, span: Span): InlayHint[] {
    const { resolver } = this.analyzer;
    const hints: InlayHint[] = [];
    walk(file.root, (node) => {
      if (node.end < span.start || node.start > span.end) return false;
      const call = node.kind === "call" ? listCallAt(resolver, node) : undefined;
      const declaration = call && mayChangeCounts(call) ? enclosingFunction(node) : undefined;
      const record = call && declaration && this.recordingOf(declaration).calls.get(call.node);
      const hint = record && hintAfter(resolver, record);
      if (hint && hint.offset >= span.start && hint.offset <= span.end) hints.push(hint);
      return true;
    });
    return hints.sort((a, b) => a.offset - b.offset);
  }

  private explain(declaration: FunctionDecl, node: Node): string | undefined {
    const { resolver } = this.analyzer;
    const { parent } = node;
    const call = parent?.kind === "call" && parent.callee === node ? listCallAt(resolver, parent) : undefined;
    if (call?.method) {
      const recording = this.recordingOf(declaration);
      const record = recording.calls.get(call.node);
      return record && methodHover(resolver, recording, record, call.method);
    }
    const list = node.kind === "field-access" ? (listBehind(resolver, node) ?? node) : node;
    const type = listTypeOf(resolver, list);
    if (type) return listHover(resolver, this.recordingOf(declaration), list, type);
    return isLocalPointer(resolver, node) ? pointerHover(resolver, this.recordingOf(declaration), node) : undefined;
  }

  private recordingOf(declaration: FunctionDecl): Recording {
    if (this.revision !== this.analyzer.revision) this.recordings = new WeakMap();
    this.revision = this.analyzer.revision;
    let recording = this.recordings.get(declaration);
    if (!recording) this.recordings.set(declaration, (recording = this.record(declaration)));
    return recording;
  }

  /** A run that was cut short has seen only some of the paths, so nothing that it saw is kept. */
  private record(declaration: FunctionDecl): Recording {
    const subjects = subjectsIn(this.analyzer.resolver, declaration);
    const hasLists = subjects.lists.length > 0;
    for (const exactSteps of [hasLists ? EXACT_STEPS.forLists : EXACT_STEPS.otherwise, 0]) {
      const recording = new Recording(subjects);
      if (!this.analyzer.observe(declaration, recording, exactSteps).problem) return recording;
    }
    return new Recording(subjects);
  }
}

/** The list of `list.items`, `list.items.len` or `list.capacity`. */
function listBehind(resolver: Resolver, { object, name }: FieldAccess): Node | undefined {
  const result = listTypeOf(resolver, object)?.std.fields?.[name]?.result;
  if (result === "items" || result === "length" || result === "capacity") return object;
  return name === "len" && object.kind === "field-access" ? listBehind(resolver, object) : undefined;
}

/** The word that a hover on the node underlines. */
function nameSpan({ text }: SyntaxFile, node: Node): Span | undefined {
  const { start, end } = node;
  switch (node.kind) {
    case "identifier":
    case "name":
    case "capture":
    case "enum-literal":
      return { start, end };
    case "field-access":
      return { start: text[end - 1] === '"' ? node.object.end + 1 : end - node.name.length, end };
    case "parameter":
      return { start, end: node.type?.start ?? end };
    default:
      return undefined;
  }
}
