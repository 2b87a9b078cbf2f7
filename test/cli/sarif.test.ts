import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { formatSarif } from "../../server/src/cli/formats/sarif";
import type { ReportedFinding } from "../../server/src/cli/report";
import { finding, reportOf } from "./support/reports";
import { sarifSchema } from "./support/sarif-schema";

const logOf = (...findings: ReportedFinding[]) => JSON.parse(formatSarif(reportOf(...findings)));
const printsOf = (...findings: ReportedFinding[]) =>
  logOf(...findings).runs[0].results.map((result) => result.partialFingerprints["zigAllocLint/v1"]);

test("the log is valid against the 2.1.0 schema", () => {
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(sarifSchema());
  const log = logOf(finding({ path: "my src/é#1:.zig" }), finding({ severity: "hint", trace: [], fixes: [] }));
  validate(log);
  expect(validate.errors).toBeNull();
  log.runs[0].results[0].level = "hint";
  expect(validate(log)).toBe(false);
});

test("a result carries its trace and its fix, and skipped code is named", () => {
  const [{ results, invocations, tool }] = logOf(finding()).runs;
  const [{ codeFlows, fixes, ruleIndex }] = results;
  expect(tool.driver.rules[ruleIndex].id).toBe("stale-pointer");
  expect(codeFlows[0].threadFlows[0].locations[0].location.message.text).toBe("`root` is taken here");
  expect(fixes[0].artifactChanges[0].replacements).toEqual([
    {
      deletedRegion: { startLine: 15, startColumn: 5, endLine: 15, endColumn: 9 },
      insertedContent: { text: "nodes.items[0]" },
    },
  ]);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain("syntax error");
});

test("fingerprints outlast moved lines, and tell like findings apart", () => {
  const prints = printsOf(finding(), finding({}, 20), finding({ scope: "other" }));
  expect(new Set(prints).size).toBe(3);
  expect(printsOf(finding({}, 115), finding({}, 120), finding({ scope: "other" }, 130))).toEqual(prints);
});

test("names and code become neither links nor placeholders", () => {
  const [result] = logOf(finding({ path: "a b/#.zig", message: "`table[i](.{0})`" })).runs[0].results;
  expect(result.message.text).toBe("`table\\[i\\](.{{0}})`");
  expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe("a%20b/%23.zig");
});
