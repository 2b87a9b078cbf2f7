// Today's wrong answers. When the model learns one, its test fails: move its files to test/cases and drop its row.
import { expect, it } from "vitest";
import { defectsAmong, KNOWN_WRONG, readCases } from "../oracle/cases-files";
import { lint } from "../support/lint";

/** Each bad file that gets no finding, and why. */
const MISSES = {
  "allocator-mismatch/own-arena-field-and-gpa-field": "an arena field is not told from an allocator field",
  "copied-container/allocating-writer-by-value": "a write through the copy's interface does not count as growth",
  "double-free/helper-returns-its-argument": "a result that is the argument on one path only is not followed",
  "double-free/moved-into-buf-map": "what `putMove` takes is not followed into the map",
  "double-free/shallow-clone-of-owning-list": "a clone is not known to share its elements",
  "incomplete-deinit/early-return-skips-field": "a release on any path of `deinit` counts",
  "invalid-free/hand-written-array-frees-used-part": "a prefix of a field may be all of it",
  "invalid-free/length-shortened-in-place": "an assignment to `len` does not make a slice a part",
  "invalid-free/tag-name-from-one-switch-arm": "`@tagName` is not known to give a literal",
  "leaked-elements/children-destroyed-not-released": "what a created element owns in turn is not followed",
  "leaked-elements/pop-discards-owned": "a loop that frees the other elements is taken to free this one too",
  "leaked-elements/put-overwrites-owned-value": "keys are not compared",
  "len-vs-capacity/capacity-taken-for-emptiness": "the length of a caller's list is unknown",
  "len-vs-capacity/hand-written-search-over-whole-buffer": "only a `for` over the backing slice is recognised",

  "len-vs-capacity/items-sliced-to-capacity": "a slice of `items.ptr` is not checked",
  "len-vs-capacity/two-appended-for-each-reserved": "a loop's count is not multiplied",
  "stale-pointer/pointers-collected-while-growing": "pointers kept as elements do not go stale",
  "use-after-free/buf-map-value-past-deinit": "a value is not known to belong to its `BufMap`",
};

const texts = new Map(readCases(KNOWN_WRONG).map(({ name, text }) => [name, text]));

function rulesOf(name: string) {
  return defectsAmong(lint(texts.get(name)!)).map(({ rule }) => rule);
}

it.each(Object.entries(MISSES))("known miss: %s, since %s", (name) => {
  expect(rulesOf(`${name}.bad.zig`)).toEqual([]);
  expect(rulesOf(`${name}.good.zig`)).toEqual([]);
});

it("has a row for each file", () => {
  const misses = Object.keys(MISSES).flatMap((name) => [`${name}.bad.zig`, `${name}.good.zig`]);
  expect([...texts.keys()]).toEqual(misses.sort());
});
