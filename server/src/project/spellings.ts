// What a file's own spellings show of the Zig releases that it was written for.

import type { Node } from "../syntax/ast";
import type { SyntaxFile } from "../syntax/syntax-file";
import { nodeAt } from "../syntax/walk";
import { importSpecifier } from "./literals";
import type { ZigMinor } from "./sources";
import { NEWEST_MINOR, OLDEST_MINOR } from "./version-number";

/** Both ends count. In half-migrated code `since` can exceed `until`. */
export interface Releases {
  readonly since: ZigMinor;
  readonly until: ZigMinor;
}

export const ANY_RELEASE: Releases = { since: OLDEST_MINOR, until: NEWEST_MINOR };

/** The release that made `std.ArrayList` unmanaged. */
export const UNMANAGED_SINCE: ZigMinor = 15;

/** Much-used names of std that came or went with a release. */
export const STD_NAMES: Readonly<Record<string, Partial<Releases>>> = {
  "std.rand": { until: 13 },
  "std.mem.page_size": { until: 13 },
  "std.heap.DebugAllocator": { since: 14 },
  "std.mem.Alignment": { since: 14 },
  "std.io.getStdOut": { until: 14 },
  "std.io.getStdErr": { until: 14 },
  "std.BoundedArray": { until: 14 },
  "std.fifo": { until: 14 },
  "std.array_list": { since: 15 },
  "std.Io": { since: 15 },
  "std.io": { until: 15 },
  "std.fs.cwd": { until: 15 },
  "std.fs.File": { until: 15 },
  "std.Io.Dir": { since: 16 },
  "std.Io.Threaded": { since: 16 },
  "std.process.Init": { since: 16 },
  "std.testing.io": { since: 16 },
};

const MANAGED: Partial<Releases> = { until: UNMANAGED_SINCE - 1 };
const UNMANAGED: Partial<Releases> = { since: UNMANAGED_SINCE };
/** Bounds the walk through `const a = b;`, which may be circular. */
const MAX_ALIAS_DEPTH = 8;

export function releasesShownBy(file: SyntaxFile): Releases {
  let releases = ANY_RELEASE;
  for (const [name, bounds] of Object.entries(STD_NAMES)) {
    const ending = name.split(".").slice(-2).join(".");
    if (isSpelt(file, ending, (node) => qualifiedName(file, node) === name)) releases = narrow(releases, bounds);
  }
  for (const node of nodesEndingIn(file, "ArrayList")) {
    if (qualifiedName(file, node) === "std.ArrayList") releases = narrow(releases, listSpelling(node));
  }
  if (isSpelt(file, ".empty", (node) => node.kind === "enum-literal" && isDeclaredWithGenericType(node))) {
    releases = narrow(releases, { since: 14 });
  }
  const callsPopOrNull = isSpelt(file, ".popOrNull", (node) => node.kind === "field-access");
  const hasOwn = file.functions.some(({ name }) => name === "popOrNull");
  return callsPopOrNull && !hasOwn ? narrow(releases, { until: 13 }) : releases;
}

export function narrow(releases: Releases, { since = 0, until = Infinity }: Partial<Releases>): Releases {
  return { since: Math.max(releases.since, since), until: Math.min(releases.until, until) };
}

/** How the list whose generic type is named at `typeName` starts its life. */
function listSpelling(typeName: Node): Partial<Releases> {
  const type = typeName.parent;
  const user = type?.kind === "call" && type.callee === typeName ? type.parent : undefined;
  let member: string | undefined;
  if (user?.kind === "field-access") member = user.name;
  else if ((user?.kind === "variable" || user?.kind === "field") && user.type === type) {
    const value = user.value?.kind === "call" ? user.value.callee : user.value;
    if (value?.kind === "struct-init" && value.fields.length === 0) return UNMANAGED;
    if (value?.kind === "enum-literal") member = value.name;
  }
  if (member === "init") return MANAGED;
  return member === "empty" || member === "initBuffer" ? UNMANAGED : {};
}

/** `x: T(...) = .empty` is a declaration literal, where a bare `.empty` may be an enum's tag. */
function isDeclaredWithGenericType({ parent }: Node): boolean {
  return (parent?.kind === "variable" || parent?.kind === "field") && parent.type?.kind === "call";
}

function isSpelt(file: SyntaxFile, ending: string, confirms: (node: Node) => boolean): boolean {
  for (const node of nodesEndingIn(file, ending)) if (confirms(node)) return true;
  return false;
}

/** The text only says where to look, which spares lowering every body; the tree says what is there. */
function* nodesEndingIn(file: SyntaxFile, ending: string): Generator<Node> {
  for (let at = file.text.indexOf(ending); at >= 0; at = file.text.indexOf(ending, at + 1)) {
    const end = at + ending.length;
    const node = nodeAt(file, end - 1);
    if (node.end === end) yield node;
  }
}

/** "std.mem.Alignment" for `mem.Alignment`, through the file's top-level aliases. */
function qualifiedName(file: SyntaxFile, node: Node | undefined, depth = 0): string | undefined {
  if (!node || depth > MAX_ALIAS_DEPTH) return undefined;
  if (node.kind === "field-access") {
    const owner = qualifiedName(file, node.object, depth + 1);
    return owner && `${owner}.${node.name}`;
  }
  if (node.kind === "identifier") {
    const alias = file.root.members.find((member) => member.kind === "variable" && member.name === node.name);
    return alias?.kind === "variable" ? qualifiedName(file, alias.value, depth + 1) : undefined;
  }
  const specifier = importSpecifier(node);
  return specifier === "std" || specifier?.split("/").at(-1) === "std.zig" ? "std" : undefined;
}
