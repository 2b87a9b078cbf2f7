// The two ways to the reports of `check`: through the cache, or through fixes.

import { encode } from "../project/encoding";
import type { FileSystem } from "../project/file-system";
import { nodeFileSystem } from "../project/node-file-system";
import type { Analysis } from "./analysis";
import type { Baseline } from "./baseline";
import { ResultCache } from "./cache/result-cache";
import type { CheckFlags } from "./check-flags";
import type { FixGroup } from "./fixer";
import type { Inputs } from "./inputs";
import type { FileReport } from "./report";
import { count, tell } from "./terminal";

export interface Run {
  readonly reports: ReadonlyMap<string, FileReport>;
  readonly failedToSave?: boolean;
}

export async function plainRun(inputs: Inputs, flags: CheckFlags): Promise<Run> {
  const withFixes = showsFixes(flags);
  const cache = flags.cache && !inputs.stdin ? new ResultCache(inputs.options, withFixes) : undefined;
  const reports = cache?.reportsFor(inputs.files) ?? new Map<string, FileReport>();
  const missing = inputs.files.filter((path) => !reports.has(path));
  if (missing.length === 0) return { reports };

  const analysis = await startAnalysis(inputs, flags, missing, cache?.fileSystem);
  const fresh = analysis.reports(missing, withFixes);
  cache?.save(fresh, analysis.project);
  return { reports: new Map([...reports, ...fresh]) };
}

/** The reports are of the files as this leaves them on the disk. */
export async function fixingRun(inputs: Inputs, flags: CheckFlags, baseline: Baseline | undefined): Promise<Run> {
  const { files, stdin } = inputs;
  const [analysis, { Fixer }, { printDiff, saveTogether }] = await Promise.all([
    startAnalysis(inputs, flags, files),
    import("./fixer"),
    import("./rewrites"),
  ]);
  const { project } = analysis;
  const withFixes = showsFixes(flags);
  const groups = new Fixer(analysis, files, { allowsUnsafe: flags.unsafeFixes ?? false, baseline }).run();

  if (flags.diff) {
    const rewrites = groups.flatMap((group) => group.rewrites);
    printDiff(rewrites, stdin);
    tell(`would apply ${tally(groups)}`);
    for (const { path, before } of rewrites) project.setText(path, before);
    return { reports: analysis.reports(files, withFixes) };
  }
  if (stdin) {
    process.stdout.write(encode({ ...stdin, text: project.file(stdin.path)?.text ?? stdin.text }));
    return { reports: analysis.reports(files, withFixes) };
  }
  const saved = groups.filter(({ rewrites }) => {
    const failure = saveTogether(rewrites);
    if (failure === undefined) return true;
    tell(`${failure}; its fixes were not applied`);
    for (const { path } of rewrites) project.clearText(path);
    return false;
  });
  tell(`applied ${tally(saved)}`);
  return { reports: analysis.reports(files, withFixes), failedToSave: saved.length < groups.length };
}

/** Annotations show no fixes and `--diff` prints no report, while each fix costs a run of the model. */
function showsFixes({ format, diff }: CheckFlags): boolean {
  return format !== "github" && !diff;
}

async function startAnalysis(
  { options, stdin }: Inputs,
  { jobs }: CheckFlags,
  paths: readonly string[],
  fileSystem: FileSystem = nodeFileSystem,
): Promise<Analysis> {
  const { Analysis } = await import("./analysis");
  const analysis = await Analysis.start({ fileSystem, options, paths, jobs });
  if (stdin) analysis.project.setText(stdin.path, stdin.text);
  return analysis;
}

function tally(groups: readonly FixGroup[]): string {
  const fixes = groups.reduce((sum, { fixCount }) => sum + fixCount, 0);
  return `${count(fixes, "fix", "fixes")} in ${count(groups.flatMap(({ rewrites }) => rewrites).length, "file")}`;
}
