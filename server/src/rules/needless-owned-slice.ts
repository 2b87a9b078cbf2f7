// `needless-owned-slice`: `toOwnedSlice` whose result is freed in the same scope. No run of the model is needed.
import { dropStatement } from "../edits/blocks";
import { replaceNode } from "../edits/spans";
import { deferAround } from "../semantics/jumps";
import type { Resolver } from "../semantics/resolver";
import { qualifiedName } from "../semantics/scopes";
import type { Call, Defer, Expression, FunctionDecl, VariableDecl } from "../syntax/ast";
import type { SyntaxFile } from "../syntax/syntax-file";
import { enclosingFunction, textOf } from "../syntax/walk";
import type { Finding } from "./finding";
import { candidate } from "./fixes/candidate";
import type { Candidate } from "./fixes/candidate";
import { argumentFor, findAll, isPure, named, stdCallee, usesOf } from "./fixes/expressions";
import { changeKeyword } from "./fixes/leaks";
import { locationOf } from "./locations";

const METHOD = "toOwnedSlice";

/** `const slice = try list.toOwnedSlice(gpa); defer gpa.free(slice);` */
interface Needless {
  readonly call: Call;
  readonly slice: VariableDecl;
  readonly list: VariableDecl;
  readonly free: Defer;
  /** The list's own `defer` or `errdefer`. */
  readonly deinit: Defer | undefined;
}

export function findNeedlessOwnedSlices(resolver: Resolver, file: SyntaxFile): Finding[] {
  return needlessIn(resolver, file).map(({ call, slice, list, free }) => ({
    ...locationOf(call),
    rule: "needless-owned-slice",
    severity: "hint",
    message: `\`${slice.name}\` is freed in this scope, so \`${list.name}.items\` would do without the shrink and copy of \`${METHOD}\``,
    trace: [{ ...locationOf(free), message: `\`${slice.name}\` is freed here, and never leaves the scope` }],
    scope: qualifiedName(enclosingFunction(call) ?? call),
  }));
}

export function proposeItems(resolver: Resolver, file: SyntaxFile, start: number): Candidate[] {
  const found = needlessIn(resolver, file).find(({ call }) => call.start === start);
  if (!found?.slice.value) return [];
  const { call, list, free, deinit } = found;
  const name = textOf(list.id);
  const release = deinit
    ? dropStatement(free, isPure)
    : [replaceNode(free.body, `${name}.deinit(${call.args.map(textOf).join(", ")})`)];
  return candidate(
    { title: `Use \`${list.name}.items\` and \`deinit\``, isSafe: true },
    replaceNode(found.slice.value, `${name}.items`),
    deinit?.keyword === "errdefer" ? changeKeyword(deinit, "defer") : [],
    release,
  );
}

function needlessIn(resolver: Resolver, file: SyntaxFile): Needless[] {
  const mayHaveOne = (declaration: FunctionDecl): boolean => textOf(declaration).includes(`.${METHOD}(`);
  return file.functions.filter(mayHaveOne).flatMap((declaration) =>
    findAll(declaration.body, "variable")
      .filter((slice) => enclosingFunction(slice) === declaration)
      .flatMap((slice) => needlessAt(resolver, slice) ?? []),
  );
}

function needlessAt(resolver: Resolver, slice: VariableDecl): Needless | undefined {
  const { value, parent: block } = slice;
  const call = value?.kind === "unary" && value.operator === "try" ? value.operand : undefined;
  const callee = stdCallee(resolver, call);
  const list = named(callee?.receiver);
  if (call?.kind !== "call" || callee?.name !== METHOD || !callee.owner?.std.fields?.items || slice.isMutable)
    return undefined;
  if (
    block?.kind !== "block" ||
    list?.kind !== "variable" ||
    list.parent !== block ||
    resolver.typeOf(list).kind !== "std"
  )
    return undefined;

  const free = block.statements[block.statements.indexOf(slice) + 1];
  const frees = (node: Expression): boolean => named(argumentFor(stdCallee(resolver, node), "released")) === slice;
  if (free?.kind !== "defer" || free.keyword !== "defer" || !frees(free.body) || !call.args.every(isPure))
    return undefined;

  // A list that is used again, or whose cleanup walks its elements, relies on having been emptied.
  const uses = usesOf(list);
  const [deinit, ...others] = new Set(uses.flatMap((use) => deferAround(use) ?? []));
  const isPlain =
    !deinit ||
    (deinit.parent === block && !deinit.capture && stdCallee(resolver, deinit.body)?.row.buffer === "release");
  const isAliased = uses.some(({ parent }) => parent?.kind === "unary" && parent.parent?.kind !== "call");
  if (!isPlain || others.length > 0 || isAliased || uses.some(({ start }) => start > call.end)) return undefined;
  return { call, slice, list, free, deinit };
}
