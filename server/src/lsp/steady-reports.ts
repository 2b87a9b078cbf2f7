// Keeps findings still while a line is half typed. A function with a syntax error cannot be analysed, so without this
// its findings would vanish at every other keystroke, and those of its callers with them.
import type { Report } from "../engine/check";
import type { Location } from "../rules/finding";
import type { Span } from "../syntax/ast";
import { functionAround, type SyntaxFile } from "../syntax/syntax-file";
import type { TextChange } from "./open-document";

export class SteadyReports {
  private readonly shown = new Map<string, Report>();
  private lastEdit: { readonly path: string; readonly change: TextChange } | undefined;

  constructor(private readonly fileAt: (path: string) => SyntaxFile | undefined) {}

  /** Moves what is shown along with the text. */
  edited(path: string, change: TextChange): void {
    this.lastEdit = { path, change };
    const move = <Place extends Location>(places: readonly Place[]): Place[] =>
      places.flatMap((place) => (place.path === path ? shifted(place, change) : [place]));
    for (const [shownPath, report] of this.shown) {
      const findings = move(report.findings).map((finding) => ({ ...finding, trace: move(finding.trace) }));
      this.shown.set(shownPath, { ...report, findings, unusedSuppressions: move(report.unusedSuppressions) });
    }
  }

  /** What to show of a fresh report. `skipped` is always the fresh one. */
  steady(path: string, fresh: Report): Report {
    const earlier = this.shown.get(path);
    const report = earlier ? this.merged(path, earlier, fresh) : fresh;
    this.shown.set(path, report);
    return report;
  }

  /** Something other than typing has changed, which should show even if a line is still half typed. */
  release(): void {
    this.lastEdit = undefined;
  }

  forget(path: string): void {
    this.shown.delete(path);
    this.release();
  }

  private merged(path: string, earlier: Report, fresh: Report): Report {
    if (this.isLineHalfTyped()) return { ...earlier, skipped: fresh.skipped };
    const file = this.fileAt(path);
    const isBroken = (span: Span): boolean => file !== undefined && functionAround(file, span)?.problem !== undefined;
    const merge = <Place extends Location>(old: readonly Place[], current: readonly Place[]): Place[] =>
      [...old.filter(isBroken), ...current.filter((place) => !isBroken(place))].sort((a, b) => a.start - b.start);
    return {
      ...fresh,
      findings: merge(earlier.findings, fresh.findings),
      unusedSuppressions: merge(earlier.unusedSuppressions, fresh.unusedSuppressions),
    };
  }

  private isLineHalfTyped(): boolean {
    const file = this.lastEdit && this.fileAt(this.lastEdit.path);
    if (!this.lastEdit || !file) return false;
    const { start, text } = this.lastEdit.change;
    const around = functionAround(file, { start, end: start + text.length });
    if (around) return around.problem !== undefined;
    // Several lines at once are a paste or a reload, and their findings are wanted.
    return file.problems.length > 0 && !text.trim().includes("\n");
  }
}

/** Nothing, if the change removed all of the span. */
function shifted<Place extends Span>(place: Place, change: TextChange): Place[] {
  const growth = change.text.length - (change.end - change.start);
  if (place.end <= change.start) return [place];
  if (place.start >= change.end) return [{ ...place, start: place.start + growth, end: place.end + growth }];
  if (place.start >= change.start && place.end <= change.end) return [];
  return [{ ...place, start: Math.min(place.start, change.start), end: Math.max(place.end, change.end) + growth }];
}
