import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { withoutByteOrderMark } from "./byte-order-mark";
import { Grammar } from "./grammar";
import { ParsedFile } from "./parsed-file";
import { type Scan, scanText } from "./scan";
import type { SyntaxFile } from "./syntax-file";

export type { Scan };

/** By default the two .wasm files are taken from beside the bundle, or from their packages when run from source. */
export async function loadParser(wasmDirectory?: string): Promise<ZigParser> {
  return new ZigParser(await loadGrammar(wasmDirectory));
}

export function loadGrammar(wasmDirectory?: string): Promise<Grammar> {
  return Grammar.load(
    locate("web-tree-sitter", "web-tree-sitter.wasm", wasmDirectory),
    locate("@tree-sitter-grammars/tree-sitter-zig", "tree-sitter-zig.wasm", wasmDirectory),
  );
}

export class ZigParser {
  constructor(private readonly grammar: Grammar) {}

  /** Cheap: a body or a container is parsed when it is first read, unless `scanned` holds it already. */
  parse(path: string, text: string, scanned?: Scan): SyntaxFile {
    return new ParsedFile(this.grammar, path, withoutByteOrderMark(text), scanned);
  }

  /** Does all of tree-sitter's work for `text` ahead of `parse`. The result's buffer can be sent to another thread. */
  scan(text: string): Scan {
    return scanText(this.grammar, withoutByteOrderMark(text));
  }
}

function locate(packageName: string, file: string, directory: string | undefined): string {
  if (directory !== undefined) return join(directory, file);
  const here = fileURLToPath(import.meta.url);
  return here.endsWith(".ts") ? createRequire(here).resolve(`${packageName}/${file}`) : join(dirname(here), file);
}
