// `managed-migration`: list code that the project's Zig version removed or deprecated, or that the next one will.
import type { Fix } from "../edits/edit";
import { planMigration } from "../migrate/migration";
import { isList } from "../migrate/list-types";
import { apiOf, looksManaged, useAt, type CallUse, type Use } from "../migrate/uses";
import { stdType } from "../model/std";
import type { ZigMinor } from "../project/sources";
import { UNMANAGED_SINCE } from "../project/version-number";
import type { Resolver } from "../semantics/resolver";
import { declarationOf, isLocal, qualifiedName } from "../semantics/scopes";
import { behindPointer, type StdInstance } from "../semantics/types";
import type { Block, Node } from "../syntax/ast";
import type { SyntaxFile } from "../syntax/syntax-file";
import { enclosingFunction, nodeAt, textOf, walk } from "../syntax/walk";
import type { Finding, Severity } from "./finding";

/** "removed" no longer compiles, "deprecated" still does, and "coming" is the managed API before Zig 0.15. */
type Standing = "removed" | "deprecated" | "coming";

interface Complaint {
  readonly node: Node;
  readonly standing: Standing;
  readonly message: string;
}

interface Memory {
  readonly minor: ZigMinor;
  readonly complaints: readonly Complaint[];
}

/** The first version in which `.{}` is no longer an empty list. */
const BRACES_REMOVED_IN = 16;
/** The first version with `.empty`, without which a list cannot be migrated. */
const EMPTY_SINCE = 14;

/** What a body means can change only with the resolver, and an edited body is a new node. */
const memories = new WeakMap<Resolver, WeakMap<Block, Memory>>();

export function findManagedLists(resolver: Resolver, file: SyntaxFile): Finding[] {
  if (!mayUseLists(file)) return [];
  const { minor, isCertain } = resolver.sources.zigVersion(file);
  const severities: Record<Standing, Severity> = {
    removed: isCertain ? "error" : "info",
    deprecated: "info",
    coming: "hint",
  };
  return complaintsIn(resolver, file.root, minor).map(({ node, standing, message }) => {
    const { start, end } = node;
    const owner = enclosingFunction(node);
    const scope = owner ? qualifiedName(owner) : "";
    return {
      rule: "managed-migration",
      severity: severities[standing],
      path: file.path,
      start,
      end,
      message,
      trace: [],
      scope,
    };
  });
}

/** Offered only where the list, and all that changes with it, is private to its file and needs nobody's judgement. */
export function migrationFixes(resolver: Resolver, { path, start }: Finding): Fix[] {
  const file = resolver.sources.file(path);
  const version = file && resolver.sources.zigVersion(file);
  if (!file || !version || version.minor < EMPTY_SINCE) return [];
  const { edits, keptManaged, needsPerson, changedSignatures } = planMigration(resolver, {
    paths: [path],
    only: { path, offset: start },
  });
  if (edits.length === 0 || keptManaged.length + needsPerson.length + changedSignatures.length > 0) return [];
  // `--fix` repairs code that no longer compiles, and leaves code that works to `migrate`.
  const preferred = complaintsIn(resolver, file.root, version.minor).some(
    ({ node, standing }) => node.start === start && standing === "removed",
  );
  const body = enclosingFunction(nodeAt(file, start))?.body;
  const staysInBody = body !== undefined && edits.every((edit) => edit.start > body.start && edit.end < body.end);
  return [{ title: "Migrate this list", safe: version.isCertain && staysInBody, preferred, edits }];
}

/** A file that names no list may still use one that it imports, and then nearly always by one of these methods. */
function mayUseLists({ text }: SyntaxFile): boolean {
  return ["ArrayList", "array_list", ".append", ".insert", ".toOwnedSlice", ".popOrNull"].some((word) =>
    text.includes(word),
  );
}

function complaintsIn(resolver: Resolver, root: Node, minor: ZigMinor): Complaint[] {
  const complaints: Complaint[] = [];
  walk(root, (node) => {
    if (node.kind === "block" && node !== root && node.parent?.kind === "function") {
      complaints.push(...complaintsInBody(resolver, node, minor));
      return false;
    }
    const use = isWorthResolving(node) ? useAt(resolver, node) : undefined;
    const complaint = use && complain(resolver, use, minor);
    if (complaint) complaints.push(complaint);
    return true;
  });
  // `std.ArrayListUnmanaged(u8){}` is one thing to change, not two.
  return complaints.filter(({ node }, at) => complaints[at - 1]?.node.start !== node.start);
}

function complaintsInBody(resolver: Resolver, body: Block, minor: ZigMinor): readonly Complaint[] {
  const bodies = memories.get(resolver) ?? new WeakMap<Block, Memory>();
  memories.set(resolver, bodies);
  let memory = bodies.get(body);
  if (memory?.minor !== minor) bodies.set(body, (memory = { minor, complaints: complaintsIn(resolver, body, minor) }));
  return memory.complaints;
}

/** Most nodes can be told from list code by their shape alone, which is far cheaper than by their type. */
function isWorthResolving(node: Node): boolean {
  if (node.kind === "struct-init")
    return node.fields.length === 0 || node.fields.some(({ name }) => name === "capacity");
  if (node.kind === "field-access") return node.name === "allocator";
  if (node.kind !== "call" || !("name" in node.callee)) return false;
  const { name } = node.callee;
  if (name.includes("ArrayList") || name.endsWith("Managed") || looksManaged(name, node.args.length)) return true;
  const row = stdType("ArrayList")?.methods[name];
  return row?.removedIn !== undefined || row?.isStatic === true;
}

function complain(resolver: Resolver, use: Use, minor: ZigMinor): Complaint | undefined {
  const { node } = use;
  if (use.kind === "type") {
    const { path, spelling } = use.type;
    const standing =
      minor >= (spelling?.removedIn ?? Infinity)
        ? "removed"
        : minor >= (spelling?.deprecatedIn ?? Infinity)
          ? "deprecated"
          : undefined;
    const advice =
      spelling?.managed === true
        ? "lists no longer store their allocator"
        : `write \`std.${use.node.args.length > 1 ? "array_list.Aligned" : "ArrayList"}\``;
    return standing && { node, standing, message: `\`std.${path ?? ""}\` is ${standing} in Zig 0.${minor}: ${advice}` };
  }
  if (use.kind === "call" && minor >= (use.callee.row.removedIn ?? Infinity)) {
    const advice =
      use.callee.name === "popOrNull" ? "`pop` returns an optional" : "use `print`, or `std.Io.Writer.Allocating`";
    return { node, standing: "removed", message: `lists have no \`${use.callee.name}\` in Zig 0.${minor}: ${advice}` };
  }
  if (use.kind === "literal" && use.node.fields.length === 0 && minor >= UNMANAGED_SINCE) {
    const standing = minor >= BRACES_REMOVED_IN ? "removed" : "deprecated";
    return { node, standing, message: `\`{}\` for an empty list is ${standing} in Zig 0.${minor}: write \`.empty\`` };
  }
  return apiOf(use) === "managed" || isCreation(use) ? complainOfManaged(resolver, use, minor) : undefined;
}

/** A list is reported once, where it is made. Calls are reported where the making is out of sight, and they break. */
function complainOfManaged(resolver: Resolver, use: Use, minor: ZigMinor): Complaint | undefined {
  const { node } = use;
  if (typeof listOf(resolver, use)?.spelling?.managed !== "number") return undefined;
  const name =
    node.parent?.kind === "variable" || node.parent?.kind === "field-init" ? `\`${node.parent.name}\`` : "this list";
  if (minor < UNMANAGED_SINCE) {
    const message = `${name} stores its allocator, which \`std.ArrayList\` no longer does from Zig 0.${UNMANAGED_SINCE}`;
    return isCreation(use) ? { node, standing: "coming", message } : undefined;
  }
  if (apiOf(use) !== "managed" || isReportedWhereMade(resolver, use.subject)) return undefined;
  const cause = `in Zig 0.${minor} \`std.ArrayList\` does not store its allocator`;
  if (isCreation(use)) return { node, standing: "removed", message: `${name} is made as a managed list, but ${cause}` };
  const written = textOf(use.kind === "call" ? use.node.callee : node);
  return { node, standing: "removed", message: `\`${written}\` is for a managed list, but ${cause}` };
}

function isCreation(use: Use): boolean {
  return use.kind === "call" ? isConstructor(use) : use.kind === "literal" && apiOf(use) === "managed";
}

function isConstructor({ callee }: CallUse): boolean {
  return callee.row.isStatic === true && callee.roles.includes("allocator");
}

function listOf(resolver: Resolver, use: Use): StdInstance | undefined {
  if (use.kind === "call") return use.callee.name === "toManaged" ? undefined : use.callee.owner;
  const type = behindPointer(resolver.typeOf(use.subject));
  return isList(type) ? type : undefined;
}

function isReportedWhereMade(resolver: Resolver, subject: Node): boolean {
  const variable = subject.kind === "identifier" ? declarationOf(subject) : undefined;
  const made =
    variable?.kind === "variable" && isLocal(variable) && variable.value ? useAt(resolver, variable.value) : undefined;
  return made !== undefined && isCreation(made) && apiOf(made) === "managed";
}
