// A file of findings that a team has accepted for now. It holds no line numbers, so code can move.

import { dirname, resolve } from "node:path";
import * as v from "valibot";
import { reasonOf } from "../project/file-system";
import { nodeFileSystem } from "../project/node-file-system";
import { compareText, portableRelative } from "../project/paths";
import { writeAtomically } from "./atomic-write";
import { UsageError } from "./exit";
import type { Identity, ReportedFinding } from "./report";

const BASELINE_VERSION = 1;

const baselineSchema = v.object({
  baselineVersion: v.literal(BASELINE_VERSION),
  findings: v.array(
    v.object({
      path: v.string(),
      rule: v.string(),
      scope: v.string(),
      code: v.string(),
      count: v.pipe(v.number(), v.integer(), v.minValue(1)),
    }),
  ),
});

type Entry = v.InferOutput<typeof baselineSchema>["findings"][number];

export class Baseline {
  private readonly folder: string;
  private readonly counts = new Map<string, number>();

  constructor(path: string) {
    this.folder = folderOf(path);
    for (const entry of readEntries(path)) {
      this.counts.set(keyOf(entry), (this.counts.get(keyOf(entry)) ?? 0) + entry.count);
    }
  }

  /** Those of one file's findings that it does not hold. Of several alike, the last count as the new ones. */
  newAmong<Item extends Identity>(file: string, findings: readonly Item[]): Item[] {
    const path = portableRelative(this.folder, file);
    const seen = new Map<string, number>();
    return findings.filter((finding) => {
      const key = keyOf({ ...finding, path });
      const ordinal = (seen.get(key) ?? 0) + 1;
      seen.set(key, ordinal);
      return ordinal > (this.counts.get(key) ?? 0);
    });
  }
}

/** Replaces the entries of the files that were checked. Those of other files stay, as long as the files do. */
export function writeBaseline(path: string, checked: readonly string[], findings: readonly ReportedFinding[]): void {
  const folder = folderOf(path);
  const replaced = new Set(checked);
  const entries = new Map<string, Entry>();
  for (const entry of nodeFileSystem.kind(path) ? readEntries(path) : []) {
    const file = resolve(folder, entry.path);
    if (!replaced.has(file) && nodeFileSystem.kind(file)) entries.set(keyOf(entry), entry);
  }
  for (const { path: shown, rule, scope, code } of findings) {
    const entry = { path: portableRelative(folder, resolve(shown)), rule, scope, code };
    entries.set(keyOf(entry), { ...entry, count: (entries.get(keyOf(entry))?.count ?? 0) + 1 });
  }
  const sorted = [...entries].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry);
  try {
    writeAtomically(path, `${JSON.stringify({ baselineVersion: BASELINE_VERSION, findings: sorted }, null, 2)}\n`);
  } catch (error) {
    throw new UsageError(`${path}: the baseline cannot be written: ${reasonOf(error)}`);
  }
}

function readEntries(path: string): Entry[] {
  let written: unknown;
  try {
    written = JSON.parse(new TextDecoder().decode(nodeFileSystem.read(path, Infinity)));
  } catch (error) {
    throw new UsageError(`${path}: the baseline cannot be read: ${reasonOf(error)}`);
  }
  const result = v.safeParse(baselineSchema, written);
  if (result.success) return result.output.findings;
  const [issue] = result.issues;
  const where = v.getDotPath(issue) ?? "the top level";
  throw new UsageError(`${path}: not a baseline of version ${BASELINE_VERSION} (at ${where}: ${issue.message})`);
}

function folderOf(path: string): string {
  return nodeFileSystem.realPath(dirname(resolve(path)));
}

function keyOf({ path, rule, scope, code }: Omit<Entry, "count">): string {
  return JSON.stringify([path, scope, rule, code]);
}
