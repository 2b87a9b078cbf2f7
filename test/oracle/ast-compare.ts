// Holds our syntax tree against `std.zig.Ast`.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Node, Span } from "../../server/src/syntax/ast";
import type { ZigParser } from "../../server/src/syntax/parser";
import { walk } from "../../server/src/syntax/walk";
import { runZig } from "../support/zig";

export const ORACLE_VERSION = "0.16.0";

/** Builds the dumper into `directory` and gives its path. */
export function buildDumper(directory: string) {
  const source = fileURLToPath(new URL("ast-dump.zig", import.meta.url));
  const executable = join(directory, "ast-dump.exe");
  const { status, stderr } = runZig(ORACLE_VERSION, ["build-exe", source, `-femit-bin=${executable}`]);
  if (status !== 0) throw new Error(`ast-dump.zig does not build:\n${stderr}`);
  return executable;
}

/** For each file, the dumper's lines; undefined where Zig rejects the file. */
export function dump(dumper: string, paths: string[]) {
  const output = execFileSync(dumper, { input: paths.join("\n"), encoding: "utf8", maxBuffer: 1 << 30 });
  const sections = output.split("file\n").slice(1);
  return sections.map((section) => (section === "invalid\n" ? undefined : section));
}

/** `differences` leaves out the functions that are `lost`, and attributes, whose expressions our tree drops. */
export function compare(parser: ZigParser, path: string, dumped: string) {
  // As Latin-1, offsets into the text are byte offsets.
  const file = parser.parse(path, readFileSync(path, "latin1"));
  const lost = file.functions.filter((fn) => fn.problem !== undefined);
  const ours = new Set<string>();
  walk(file.root, (node) => {
    const label = labelOf(node);
    if (label !== undefined) ours.add(`${label} ${node.start} ${node.end}`);
  });
  const theirs = new Set<string>();
  const leftOut: Span[] = [...lost];
  for (const line of dumped.split("\n")) {
    const [tag = "", start, end] = line.split(" ");
    if (tag === "attribute") leftOut.push({ start: Number(start), end: Number(end) });
    const label = LABELS.get(tag);
    if (label !== undefined) theirs.add(`${label} ${start} ${end}`);
  }
  const onlyIn = (side: string, these: Set<string>, those: Set<string>) =>
    [...these].flatMap((entry) => {
      if (those.has(entry)) return [];
      const [start, end] = entry.split(" ").slice(-2).map(Number) as [number, number];
      if (leftOut.some((span) => span.start <= start && end <= span.end)) return [];
      return [`${path}: only ${side} ${entry}: ${file.text.slice(start, end).slice(0, 80)}`];
    });
  return {
    functions: [...theirs].filter((entry) => entry.startsWith("function ")).length,
    nodes: theirs.size,
    lost: lost.map((fn) => `${path}: ${fn.name} ${fn.problem}`),
    problems: file.problems.map(({ offset, reason }) => `${path}: offset ${offset} ${reason}`),
    differences: [...onlyIn("ours", ours, theirs), ...onlyIn("Zig's", theirs, ours)],
  };
}

function labelOf(node: Node) {
  switch (node.kind) {
    case "unary":
    case "binary":
    case "assign":
      return `${node.kind} ${node.operator}`;
    case "jump":
    case "defer":
      return node.keyword;
    case "function":
      if (node.role === "comptime") return "unary comptime";
      return (node.body ?? node.problem) ? "function" : undefined;
    case "error-union-type":
      // Zig's tree has no node for the `!` of an inferred error set.
      return node.errors && node.kind;
    default:
      return node.parent && node.kind in TAGS ? node.kind : undefined;
  }
}

/** Zig's tags for each of our labels. */
const TAGS: Record<string, string> = {
  function: "fn_decl test_decl",
  call: "call call_comma call_one call_one_comma",
  builtin: "builtin_call builtin_call_comma builtin_call_two builtin_call_two_comma",
  "field-access": "field_access",
  index: "array_access",
  slice: "slice slice_open slice_sentinel",
  catch: "catch",
  block: "block block_semicolon block_two block_two_semicolon",
  if: "if if_simple",
  while: "while while_simple while_cont",
  for: "for for_simple",
  switch: "switch switch_comma",
  case: "switch_case switch_case_one switch_case_inline switch_case_inline_one",
  range: "switch_range for_range",
  destructure: "assign_destructure",
  "struct-init": withCommas("struct_init struct_init_one struct_init_dot struct_init_dot_two"),
  "array-init": withCommas("array_init array_init_one array_init_dot array_init_dot_two"),
  "enum-literal": "enum_literal",
  "error-value": "error_value",
  "error-set": "error_set_decl",
  "error-union-type": "error_union",
  "array-type": "array_type array_type_sentinel",
  return: "return",
  break: "break",
  continue: "continue",
  defer: "defer",
  errdefer: "errdefer",
  ...operators(
    "unary",
    `! bool_not  - negation  -% negation_wrap  ~ bit_not  & address_of  try try  .* deref  .? unwrap_optional
     ? optional_type  () grouped_expression  comptime comptime  nosuspend nosuspend  suspend suspend  resume resume`,
  ),
  ...operators(
    "binary",
    `or bool_or  and bool_and  == equal_equal  != bang_equal  < less_than  > greater_than  <= less_or_equal
     >= greater_or_equal  & bit_and  ^ bit_xor  | bit_or  orelse orelse  << shl  >> shr  <<| shl_sat  + add  - sub
     ++ array_cat  +% add_wrap  -% sub_wrap  +| add_sat  -| sub_sat  * mul  / div  % mod  ** array_mult  *% mul_wrap
     *| mul_sat  || merge_error_sets`,
  ),
  ...operators(
    "assign",
    `= assign  *= assign_mul  *%= assign_mul_wrap  *|= assign_mul_sat  /= assign_div  %= assign_mod  += assign_add
     +%= assign_add_wrap  +|= assign_add_sat  -= assign_sub  -%= assign_sub_wrap  -|= assign_sub_sat  <<= assign_shl
     <<|= assign_shl_sat  >>= assign_shr  &= assign_bit_and  ^= assign_bit_xor  |= assign_bit_or`,
  ),
};

const LABELS = new Map(Object.entries(TAGS).flatMap(([label, tags]) => tags.split(" ").map((tag) => [tag, label])));

function withCommas(tags: string) {
  return tags.replace(/\w+/g, "$& $&_comma");
}

function operators(kind: string, pairs: string) {
  return Object.fromEntries([...pairs.matchAll(/(\S+) (\w+)/g)].map(([, text, tag]) => [`${kind} ${text}`, tag!]));
}
