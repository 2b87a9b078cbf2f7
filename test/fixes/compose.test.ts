import { expect, test } from "vitest";
import { composeEdits, haveOverlap, spanAfter } from "../../server/src/edits/compose";
import { applyEdits, type Edit } from "../../server/src/edits/edit";

function randomEdits(text: string, random: (below: number) => number) {
  const edits: Edit[] = [];
  for (let start = random(4); start <= text.length;) {
    const end = Math.min(text.length, start + random(3));
    edits.push({ path: "a.zig", start, end, text: "XYZ".slice(random(4)) });
    start = end + random(5);
  }
  return edits;
}

test("composed edits do what the two rounds do", () => {
  let seed = 1;
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const text = "abcdefghijkl";
  for (let round = 0; round < 2000; round++) {
    const first = randomEdits(text, random);
    const between = applyEdits(text, first);
    const second = randomEdits(between, random);
    const composed = composeEdits(first, between, second);
    expect(haveOverlap(composed)).toBe(false);
    expect(applyEdits(text, composed)).toBe(applyEdits(between, second));
  }
});

test("an offset follows its character, or the text that replaced it", () => {
  const edits = [
    { path: "a.zig", start: 1, end: 1, text: "XY" },
    { path: "a.zig", start: 3, end: 5, text: "XYZ" },
  ];
  expect([0, 1, 4, 5].map((offset) => spanAfter(edits, offset))).toEqual([
    { start: 0, end: 1 },
    { start: 3, end: 4 },
    { start: 5, end: 8 },
    { start: 8, end: 9 },
  ]);
});
