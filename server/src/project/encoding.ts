// The one place where bytes become text, and text becomes the same bytes again.

import { BYTE_ORDER_MARK, withoutByteOrderMark } from "../syntax/byte-order-mark";
import { type FileSystem, reasonOf } from "./file-system";

/** Far above hand-written code (std's largest file is under 1 MiB). Parsing needs some 40 times a file's size. */
export const MAX_FILE_BYTES = 8 * 1024 * 1024;

export interface Decoded {
  /** Without a byte-order mark. A byte that is not UTF-8 stands as one lone surrogate, U+DC80 to U+DCFF. */
  readonly text: string;
  readonly hasByteOrderMark: boolean;
}

export interface Refusal {
  readonly cause: "unreadable" | "encoding" | "size";
  readonly reason: string;
}

export const TOO_LARGE: Refusal = {
  cause: "size",
  reason: `the file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB`,
};

const ESCAPE_BASE = 0xdc00;
/** With the `u` flag, half of a surrogate pair does not match. */
const ESCAPED_BYTE = /([\uDC80-\uDCFF])/u;
/** Enough of a file's start to tell UTF-16 from a binary file. */
const SNIFFED_BYTES = 64;

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function readText(fileSystem: FileSystem, path: string): Decoded | Refusal {
  try {
    return decode(fileSystem.read(path, MAX_FILE_BYTES + 1));
  } catch (error) {
    return { cause: "unreadable", reason: `the file cannot be read: ${reasonOf(error)}` };
  }
}

export function decode(bytes: Uint8Array): Decoded | Refusal {
  if (bytes.length > MAX_FILE_BYTES) return TOO_LARGE;
  const wide = wideEncodingOf(bytes);
  if (wide) return { cause: "encoding", reason: `the file is encoded as ${wide}; save it as UTF-8` };
  if (bytes.includes(0)) return { cause: "encoding", reason: "the file is binary, not text" };
  const text = utf8(bytes) ?? decodeKeepingStrayBytes(bytes);
  // Zig ends a line only at a line feed, so the first comment of such a file would swallow the rest unseen.
  if (!text.includes("\n") && text.trimEnd().includes("\r")) {
    return { cause: "encoding", reason: "the file's lines end in a bare CR; save it with LF or CRLF" };
  }
  return { text: withoutByteOrderMark(text), hasByteOrderMark: text.startsWith(BYTE_ORDER_MARK) };
}

/** The inverse of `decode`. */
export function encode({ text, hasByteOrderMark }: Decoded): Uint8Array {
  const encoder = new TextEncoder();
  const parts = ((hasByteOrderMark ? BYTE_ORDER_MARK : "") + text)
    .split(ESCAPED_BYTE)
    .map((part, index) => (index % 2 ? Uint8Array.of(part.charCodeAt(0) - ESCAPE_BASE) : encoder.encode(part)));
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return "UTF-32";
  if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) return "UTF-16";
  // Without a mark, UTF-16 shows as ASCII with a zero in every other byte.
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const alternates = (parity: number): boolean => start.every((byte, index) => (byte === 0) === (index % 2 === parity));
  return start.length > 1 && (alternates(0) || alternates(1)) ? "UTF-16" : undefined;
}

function utf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeKeepingStrayBytes(bytes: Uint8Array): string {
  let text = "";
  let runStart = 0;
  for (let offset = 0; offset < bytes.length;) {
    const length = sequenceLength(bytes, offset);
    if (length === 0) {
      const escape = String.fromCharCode(ESCAPE_BASE + (bytes[offset] ?? 0));
      text += strictUtf8.decode(bytes.subarray(runStart, offset)) + escape;
      runStart = offset + 1;
    }
    offset += Math.max(length, 1);
  }
  return text + strictUtf8.decode(bytes.subarray(runStart));
}

/** The length of the well-formed UTF-8 sequence at `offset`, or 0. */
function sequenceLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset] ?? 0;
  if (lead < 0x80) return 1;
  const length = Math.clz32(~(lead << 24));
  const continues = ((bytes[offset + 1] ?? 0) & 0xc0) === 0x80;
  return continues && utf8(bytes.subarray(offset, offset + length)) !== undefined ? length : 0;
}
