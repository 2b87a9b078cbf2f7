// `pop` has returned an optional since Zig 0.14.0, when `popOrNull` went. Only code from before then needs `.?`.
import { insertAfter, renameMember } from "../edits/spans";
import { UNKNOWN, withoutError } from "../semantics/types";
import type { Expression } from "../syntax/ast";
import { enclosingFunction, fileOf } from "../syntax/walk";
import type { Attempt } from "./attempt";
import { speaks, type Group } from "./groups";
import type { Program } from "./program";
import { staysManaged, type CallUse } from "./uses";

/** What a use of `pop` takes its result to be. "either" compiles and means the same with both. */
type Reading = "element" | "optional" | "either" | "unclear";

const OPTIONAL_SINCE = 14;
/** The functions of std and builtins that are as content with an optional as with what is in it. */
const TAKES_ANY_TYPE = new Set("expectEqual expectEqualDeep eql doNotOptimizeAway stringify @TypeOf @as".split(" "));
const COMPARISONS = new Set(["==", "!="]);

export function rewritePops(attempt: Attempt, group: Group): void {
  const { program, draft } = attempt;
  for (const use of popsOf(group)) {
    const { node, callee } = use;
    if (!program.editable.has(fileOf(node))) continue;
    if (callee.name === "popOrNull") {
      if (node.callee.kind === "field-access") draft.add(node, renameMember(node.callee, "pop"));
      continue;
    }
    const reading = readingOf(program, use);
    if (reading === "element" || (reading === "unclear" && isFromBefore(attempt, group, use)))
      draft.add(node, insertAfter(node, ".?"));
  }
}

function popsOf({ uses }: Group): CallUse[] {
  return uses
    .filter((use) => use.kind === "call")
    .filter(({ callee }) => callee.name === "pop" || callee.name === "popOrNull");
}

/** Asks the same list's other uses, then the file's, then the project's, and last the version that it states. */
function isFromBefore({ program, groups, draft }: Attempt, group: Group, { node }: CallUse): boolean {
  const file = fileOf(node);
  const everywhere = groups.all.flatMap(popsOf);
  const witnesses = [popsOf(group), everywhere.filter((use) => fileOf(use.node) === file), everywhere];
  for (const uses of isMigrated(group) ? witnesses.slice(0, 1) : witnesses) {
    const readings = new Set(
      uses.map((use) => (use.callee.name === "popOrNull" ? "element" : readingOf(program, use))),
    );
    if (readings.has("element") && readings.has("optional")) {
      draft.note(
        "needsPerson",
        node,
        "the code around uses `pop` both as it was before Zig 0.14 and after: check if this one needs `.?`",
      );
      return false;
    }
    if (readings.has("element") || readings.has("optional")) return readings.has("element");
  }
  const { minor, source } = program.resolver.sources.zigVersion(file);
  return !isMigrated(group) && minor < OPTIONAL_SINCE && source !== "code" && source !== "compiler";
}

/** A second run must not take a `pop` that was `popOrNull` for an old one. */
function isMigrated(group: Group): boolean {
  const types = group.uses.filter((use) => use.kind === "type").map(({ type }) => type);
  if (speaks(group, "managed")) return types.some((type) => staysManaged(type) && type.spelling?.since !== undefined);
  return types.every(({ spelling }) => spelling?.deprecatedIn === undefined);
}

function readingOf(program: Program, { node, callee }: CallUse): Reading {
  // With optional elements, old and new code both unwrap the result.
  return callee.owner?.element.kind === "optional" ? "unclear" : readingAt(program, node);
}

function readingAt(program: Program, node: Expression): Reading {
  const { parent } = node;
  switch (parent?.kind) {
    case "unary":
      if (parent.operator === "()") return readingAt(program, parent);
      return parent.operator === ".?" ? "optional" : parent.operator === "&" ? "unclear" : "element";
    case "binary": {
      if (parent.operator === "orelse") return parent.left === node ? "optional" : "unclear";
      if (!COMPARISONS.has(parent.operator)) return "element";
      return [parent.left, parent.right].some((side) => side.kind === "literal" && side.type === "null")
        ? "optional"
        : "unclear";
    }
    case "if":
    case "while":
      if (parent.condition === node) return parent.capture ? "optional" : "element";
      break;
    case "field-access":
    case "index":
    case "slice":
    case "switch":
    case "range":
    case "destructure":
      return "element";
    case "for":
      if (parent.inputs.includes(node)) return "element";
      break;
    case "assign":
      if (parent.operator !== "=") return "element";
      break;
    case "variable": {
      if (parent.type) break;
      const readings = program.referencesTo(parent).map((reference) => readingAt(program, reference));
      return (["optional", "element"] as const).find((reading) => readings.includes(reading)) ?? "unclear";
    }
    default:
  }
  return readingByType(program, node);
}

function readingByType(program: Program, node: Expression): Reading {
  const expected = withoutError(program.expectedType(node));
  if (expected !== UNKNOWN) return expected.kind === "optional" ? "either" : "element";
  const { parent } = node;
  const callee = parent?.kind === "call" ? program.callee(parent) : undefined;
  const isStd = callee?.kind === "std" || callee?.kind === "borrowing";
  if (isStd ? !TAKES_ANY_TYPE.has(callee.name) : parent?.kind === "builtin" && !TAKES_ANY_TYPE.has(parent.name))
    return "element";
  // In a generic function, a result written as a plain `T` is not optional, whatever `T` is.
  const written =
    parent?.kind === "jump" && parent.keyword === "return" ? enclosingFunction(node)?.returnType : undefined;
  const result = written?.kind === "error-union-type" ? written.payload : written;
  return result && program.declarationOf(result)?.kind === "parameter" ? "element" : "unclear";
}
