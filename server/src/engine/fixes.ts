// Finds a finding's fixes: its rule proposes candidates, and the model runs on the text of each.
import { inIndentationOf } from "../edits/blocks";
import { composeEdits, haveOverlap } from "../edits/compose";
import type { Edit, Fix } from "../edits/edit";
import type { Analyzer } from "../flow/analyzer";
import type { Project } from "../project/project";
import type { Finding } from "../rules/finding";
import { candidatesFor } from "../rules/findings";
import type { Mark } from "../rules/findings";
import type { Candidate } from "../rules/fixes/candidate";
import { migrationFixes } from "../rules/managed-migration";
import type { SyntaxFile } from "../syntax/syntax-file";
import { releasesOnlyOwnMemory } from "./release-check";
import { Surroundings } from "./surroundings";
import type { Verdict } from "./surroundings";
import { withEdits } from "./trial";

/** Runs of the model for one finding. More repairs longer chains of follow-ups, and slows down findings with no fix. */
const MAX_TRIALS = 40;
/** A fix, the leak that it uncovers, and that leak's elements. */
const MAX_FOLLOW_UP_DEPTH = 3;

interface Repair {
  readonly edits: readonly Edit[];
  readonly isSafe: boolean;
}

/** Verified, and the preferred one first. All edits lie in the finding's file, whose other users are not known. */
export function fixesFor(project: Project, analyzer: Analyzer, finding: Finding): Fix[] {
  if (finding.rule === "managed-migration") return migrationFixes(analyzer.resolver, finding);
  const file = project.file(finding.path);
  if (!file) return [];
  const search = new Search(project, analyzer, file);
  const fixes: Fix[] = [];
  for (const candidate of candidatesFor(analyzer, file, finding)) {
    const isWanted =
      fixes.length === 0 || (candidate.isAlternative && fixes.every(({ title }) => title !== candidate.title));
    const repair = isWanted ? search.verify(candidate, finding, 1) : undefined;
    if (repair)
      fixes.push({ title: candidate.title, safe: repair.isSafe, preferred: fixes.length === 0, edits: repair.edits });
  }
  return fixes;
}

class Search {
  private trialsLeft = MAX_TRIALS;

  constructor(
    private readonly project: Project,
    private readonly analyzer: Analyzer,
    private readonly file: SyntaxFile,
  ) {}

  /** The candidate with all that it needs on top, if that ends the finding and starts no other. */
  verify(candidate: Candidate, target: Mark, depth: number): Repair | undefined {
    const { file } = this;
    if (candidate.edits.some(({ path }) => path !== file.path) || haveOverlap(candidate.edits)) return undefined;
    const edits = candidate.edits.map((edit) => inIndentationOf(file.text, edit));
    const around = new Surroundings(this.analyzer, file, edits, target);
    const complete = (repair: Repair, step: readonly Edit[]): Repair | undefined =>
      this.trialsLeft-- <= 0
        ? undefined
        : withEdits(this.project, file, step, () => {
            const verdict = around.judge(repair.edits, candidate.isFirstStep ?? false);
            if (!verdict || (step === edits && !releasesOnlyOwnMemory(this.analyzer, file, edits))) return undefined;
            if (verdict.tidying.length === 0 && verdict.uncovered.length === 0) return repair;
            const next = this.followUp(verdict, candidate, depth);
            if (!next) return undefined;
            const composed = composeEdits(repair.edits, file.text, next.edits);
            return complete({ edits: composed, isSafe: repair.isSafe && next.isSafe }, next.edits);
          });
    return complete({ edits: composeEdits([], file.text, edits), isSafe: candidate.isSafe }, edits);
  }

  private followUp({ tidying, uncovered }: Verdict, { mayUncover = [] }: Candidate, depth: number): Repair | undefined {
    if (uncovered.some(({ rule }) => !mayUncover.includes(rule))) return undefined;
    if (tidying.length > 0) return haveOverlap(tidying) ? undefined : { edits: tidying, isSafe: true };
    const [next] = uncovered;
    if (!next || depth >= MAX_FOLLOW_UP_DEPTH) return undefined;
    for (const candidate of candidatesFor(this.analyzer, this.file, next)) {
      const repair = this.verify(candidate, next, depth + 1);
      if (repair) return repair;
    }
    return undefined;
  }
}
