import type { Container, FunctionDecl, Span } from "./ast";

/** One parsed Zig file. An edit changes it in place. */
export interface SyntaxFile {
  /** Absolute; for an untitled document, its URI. */
  readonly path: string;
  /** Without a byte-order mark. */
  readonly text: string;
  readonly root: Container;
  /** Every function, test and `comptime` block in source order, nested ones too. */
  readonly functions: readonly FunctionDecl[];
  /** Every `//` comment in source order, doc comments too. */
  readonly comments: readonly Span[];
  /** What could not be read outside any function. Each function carries its own `problem`. */
  readonly problems: readonly SyntaxProblem[];
  update(text: string): SyntaxChange;
  /** Frees what lives outside the JavaScript heap. */
  dispose(): void;
}

export interface SyntaxProblem {
  readonly offset: number;
  readonly reason: string;
}

export type SyntaxChange =
  | { readonly kind: "none" }
  /** Only these bodies are new. Every node outside them, the functions themselves included, kept its identity. */
  | { readonly kind: "bodies"; readonly functions: readonly FunctionDecl[] }
  /** Comments between members changed, perhaps the documentation of `documented`. Every node kept its identity. */
  | { readonly kind: "comments"; readonly documented: FunctionDecl | undefined }
  /** A declaration came, went or changed, so names may now mean something else. */
  | { readonly kind: "declarations" };

/** The innermost one. */
export function functionAround(file: SyntaxFile, { start, end }: Span): FunctionDecl | undefined {
  return file.functions.findLast((declaration) => declaration.start <= start && end <= declaration.end);
}
