// Tree-sitter and its Zig grammar: a region in, a flat tree out.

import { Language, Parser } from "web-tree-sitter";
import type { Span } from "./ast";
import { ATOM, DISSOLVE, type FlatTree, GROUP, TreeFlattener } from "./flat-tree";
import { GrammarInputWriter } from "./grammar-input";
import { SYNTAX_ERROR, Unreadable } from "./limits";
import type { Region } from "./region";
import { internalize } from "./skimmer";

/**
 * The nodes whose extent the grammar gets right. It was made for highlighting, and groups operators, prefixes and
 * suffixes by the wrong precedence, so every other inner node is dissolved and lowering groups the parts anew.
 */
export const GROUPS: ReadonlySet<string> = new Set([
  "function_declaration",
  "test_declaration",
  "comptime_declaration",
  "using_namespace_declaration",
  "container_field",
  "struct_declaration",
  "enum_declaration",
  "union_declaration",
  "opaque_declaration",
  "error_set_declaration",
  "parameters",
  "parameter",
  "block",
  "initializer_list",
  "switch_case",
  "payload",
  "arguments",
  "asm_expression",
  "asm_output_item",
  "asm_input_item",
  "address_space",
  "link_section",
  "calling_convention",
]);

/** Named nodes that are read as one token. */
export const ATOMS: ReadonlySet<string> = new Set([
  "identifier",
  "builtin_identifier",
  "string",
  "character",
  "integer",
  "float",
]);

export class Grammar {
  /** The grammar's name for each symbol. */
  readonly names: readonly string[];
  private readonly parser = new Parser();
  private readonly writer = new GrammarInputWriter();
  private readonly flattener: TreeFlattener;

  private constructor(
    readonly language: Language,
    memory: WasmMemory,
  ) {
    this.parser.setLanguage(language);
    this.names = Array.from({ length: language.nodeTypeCount }, (_, id) => internalize(language.types[id] ?? ""));
    const treatments = Uint8Array.from(this.names, (name, symbol) => {
      if (GROUPS.has(name)) return GROUP;
      const isToken = language.nodeTypeIsVisible(symbol) && !language.nodeTypeIsNamed(symbol);
      return isToken || ATOMS.has(name) ? ATOM : DISSOLVE;
    });
    this.flattener = new TreeFlattener(memory, treatments, this.names.indexOf("."));
  }

  /** Web-tree-sitter has one runtime for each thread, so the first call's `runtimePath` holds. */
  static async load(runtimePath: string, grammarPath: string): Promise<Grammar> {
    runtime ??= startRuntime(runtimePath);
    const memory = await runtime;
    return new Grammar(await Language.load(grammarPath), memory);
  }

  /** Parses `part` of a region. The tree is good until the next call. Throws `Unreadable`. */
  parse(text: string, region: Region, part: Span): FlatTree {
    const input = this.writer.write(text, region, part);
    // A parse that was cut short would otherwise be resumed.
    this.parser.reset();
    // Recovery can take very long, and its guesses are never used.
    const tree = this.parser.parse(input.text, null, { progressCallback: (state) => state.hasError });
    if (tree === null) throw new Unreadable(SYNTAX_ERROR);
    const flat = this.flattener.flatten((tree as unknown as TreeHandle)[0], input);
    tree.delete();
    if (flat === undefined) throw new Unreadable(SYNTAX_ERROR);
    return flat;
  }
}

/** Web-tree-sitter keeps a tree's address under the key 0. */
type TreeHandle = Readonly<Record<0, number>>;

interface WasmMemory {
  readonly buffer: ArrayBufferLike;
}

/** Node's types lack this global. */
declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => WasmMemory };

/** The sizes that web-tree-sitter.wasm declares for its memory. */
const MEMORY_PAGES = { initial: 512, maximum: 32768 };

let runtime: Promise<WasmMemory> | undefined;

async function startRuntime(runtimePath: string): Promise<WasmMemory> {
  const wasmMemory = new WebAssembly.Memory(MEMORY_PAGES);
  await Parser.init({ wasmMemory, locateFile: () => runtimePath });
  return wasmMemory;
}
