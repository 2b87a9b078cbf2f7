import picocolors from "picocolors";
import { describe, expect, test } from "vitest";
import { formatGithub } from "../../server/src/cli/formats/github";
import { formatJson } from "../../server/src/cli/formats/json";
import { formatStatistics } from "../../server/src/cli/formats/statistics";
import { formatText } from "../../server/src/cli/formats/text";
import { finding, remark, reportOf } from "./support/reports";

const plain = picocolors.createColors(false);

describe("text", () => {
  test("shows the excerpt, the trace, the fix and what was skipped", () => {
    expect(formatText(reportOf(finding()), plain)).toBe(`\
src/graph.zig:15:5: error: \`root\` points into \`nodes\`, which may have moved [stale-pointer]
   15 |     root.depth = 0;
      |     ^^^^
  src/graph.zig:13:18: note: \`root\` is taken here
   13 |     const root = &nodes.items[0];
      |                  ^^^^^^^^^^^^^^^
  unsafe fix: Index the list again

src/odd.zig:40: skipped: function \`run\` has a syntax error
Checked 2 files: 1 error; 1 skipped.
Fixable: 1 with --fix --unsafe-fixes.
`);
  });

  test("puts the carets under the code after tabs and wide characters", () => {
    const lines = formatText(reportOf(finding(remark("a.zig", 1, ['\tf("🦎語", ', "p", ");"], "m"))), plain).split(
      "\n",
    );
    expect(lines.slice(1, 3)).toEqual(['    1 |     f("🦎語", p);', `      | ${" ".repeat(14)}^`]);
  });

  test("lets no name or source text act on the terminal", () => {
    const odd = "\u001B[2J\r\n\u009B\u202E";
    const text = formatText(reportOf(finding(remark(`a${odd}.zig`, 1, [odd, "p", odd], odd))), plain);
    expect(text).toContain("a␛[2J␍␊\uFFFD\uFFFD.zig:1:");
    expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202E]/u);
  });
});

test("JSON has the public shape and nothing else", () => {
  const range = (line: number, from: number, to: number) => ({
    start: { line, column: from },
    end: { line, column: to },
  });
  const path = "src/graph.zig";
  expect(JSON.parse(formatJson(reportOf(finding())))).toEqual({
    schemaVersion: 1,
    filesChecked: 2,
    findings: [
      {
        path,
        rule: "stale-pointer",
        severity: "error",
        message: "`root` points into `nodes`, which may have moved",
        range: range(15, 5, 9),
        trace: [{ path, range: range(13, 18, 33), message: "`root` is taken here" }],
        fixes: [
          {
            title: "Index the list again",
            safe: false,
            edits: [{ path, range: range(15, 5, 9), text: "nodes.items[0]" }],
          },
        ],
      },
    ],
    skipped: [{ path: "src/odd.zig", line: 40, reason: "function `run` has a syntax error" }],
  });
});

test("a GitHub annotation is one command, whatever the name and the message hold", () => {
  const odd = finding({ path: "a,b:\n%.zig", message: "100%0A\n::stop", severity: "info", trace: [] });
  expect(formatGithub(reportOf(odd)).split("\n")).toEqual([
    "::notice title=zig-alloc-lint (stale-pointer),file=a%2Cb%3A%0A%25.zig,line=15,endLine=15,col=5,endColumn=9" +
      "::a,b:␊%25.zig:15:5: 100%250A␊::stop",
    "::notice title=zig-alloc-lint (skipped),file=src/odd.zig,line=40::src/odd.zig:40: function `run` has a syntax error",
    "",
  ]);
});

test("statistics put the most frequent rule first", () => {
  const doubleFree = finding({ rule: "double-free", fixes: [] });
  expect(formatStatistics(reportOf(finding(), doubleFree, doubleFree))).toBe(
    "2  double-free    0 with a fix\n1  stale-pointer  1 with a fix\n",
  );
});
