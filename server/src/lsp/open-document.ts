import type { Position, TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Span } from "../syntax/ast";
import { BYTE_ORDER_MARK, withoutByteOrderMark } from "../syntax/byte-order-mark";
import { pathOf } from "./uris";

/** The span of the earlier text that `text` took the place of. */
export interface TextChange extends Span {
  readonly text: string;
}

/** A document whose text the editor owns. Offsets are the project's, which do not count a byte-order mark. */
export class OpenDocument {
  readonly uri: string;
  readonly path: string;
  private readonly document: TextDocument;

  constructor({ uri, languageId, version, text }: TextDocumentItem) {
    this.uri = uri;
    this.path = pathOf(uri);
    this.document = TextDocument.create(uri, languageId, version, text);
  }

  get version(): number {
    return this.document.version;
  }

  get text(): string {
    return this.document.getText().slice(this.markLength);
  }

  offsetAt(position: Position): number {
    return Math.max(this.document.offsetAt(position) - this.markLength, 0);
  }

  positionAt(offset: number): Position {
    return this.document.positionAt(offset + this.markLength);
  }

  apply(event: TextDocumentContentChangeEvent, version: number): TextChange {
    const start = "range" in event ? this.offsetAt(event.range.start) : 0;
    const end = "range" in event ? this.offsetAt(event.range.end) : undefined;
    const replaced = this.text.slice(start, end);
    TextDocument.update(this.document, [event], version);
    return smallestChange(start, replaced, start === 0 ? withoutByteOrderMark(event.text) : event.text);
  }

  private get markLength(): number {
    return Number(this.document.getText().startsWith(BYTE_ORDER_MARK));
  }
}

/** Some clients send whole lines, or the whole text, for one keystroke. */
function smallestChange(offset: number, before: string, after: string): TextChange {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start: offset + head, end: offset + before.length - tail, text: after.slice(head, after.length - tail) };
}
