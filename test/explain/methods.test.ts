import { describe, expect, test } from "vitest";
import { hinted, hovers, inFunction } from "./support";

const LIST = "var list: std.ArrayList(i32) = .empty;";
const APPEND = "try list.append(gpa, 1);";
const BUFFER = "var buffer: [1]u8 = undefined; var list: std.ArrayList(u8) = .initBuffer(&buffer);";

const hover = (body: string) => hovers(inFunction(body))[0];

describe("the hover on a method", () => {
  test("explains the textbook stale pointer", () => {
    expect(
      hover(`${LIST} ${APPEND} const p = &list.items[0]; try list.§append(gpa, 2); _ = p.*;`)?.split("  \n"),
    ).toEqual([
      "`append` (amortised O(1)): Adds one element at the end.",
      "Before: len **1** · capacity **33**",
      "After: len **2** · capacity **33**",
      "Reallocates: **fits today, not guaranteed**. The spare room comes from the growth formula, not from a reservation.",
      "Invalidates `p`.",
      "*Growth as in Zig 0.16 on x86_64.*",
    ]);
  });

  test.each([
    ["surely", ""],
    ["surely", "try list.ensureTotalCapacityPrecise(gpa, 1); list.appendAssumeCapacity(1);"],
    ["never", "try list.ensureUnusedCapacity(gpa, 1);"],
    ["maybe", `if (flag) ${APPEND}`],
    ["maybe", "try list.ensureUnusedCapacity(gpa, n);"],
    ["maybe", "for (0..40) |_|"],
  ])("says that `append` %s reallocates after: %s", (verdict, before) => {
    expect(hover(`${LIST} ${before} try list.§append(gpa, 1);`)).toContain(`Reallocates: **${verdict}**`);
  });

  test("knows reserved room in a list from outside", () => {
    const fill = `fn fill(gpa: std.mem.Allocator, list: *std.ArrayList(i32)) !void {
      try list.ensureUnusedCapacity(gpa, 2);
      const p = try list.addOne(gpa);
      try list.§append(gpa, 1);
      p.* = 1;
    }`;
    expect(hovers(inFunction("", fill))[0]).toContain("**never**, as the room was reserved.  \nLeaves `p` valid.");
  });

  test("takes the numbers from after its arguments", () => {
    expect(hover(`${LIST} ${APPEND} try list.§append(gpa, list.pop().?);`)).toContain("Before: len **0**");
  });

  test.each([
    ["_ = list.§swapRemove(0);", /O\(1\).*reorders.*After: len \*\*1\*\*.*never/s],
    ["_ = list.§orderedRemove(0);", /O\(n\).*keeping their order/s],
    ["list.§clearRetainingCapacity();", /`clearAndFree`.*After: len \*\*0\*\* · capacity \*\*33\*\*/s],
    ["list.§clearAndFree(gpa);", /`clearRetainingCapacity`.*After: len \*\*0\*\* · capacity \*\*0\*\*/s],
    ["const all = list.items; list.§deinit(gpa);", /Invalidates `all`/],
    ["const p = &list.items[1]; _ = list.§orderedRemove(n);", /`p` may then see other elements/],
  ])("gives the cost and effect of %s", (call, expected) => {
    expect(hover(`${LIST} ${APPEND} ${APPEND} ${call}`)).toMatch(expected);
  });

  test("tells whether a call on a fixed buffer finds room", () => {
    const [fits, fails] = hovers(inFunction(`${BUFFER} try list.§appendBounded(1); try list.§appendBounded(2);`));
    expect(fits).toContain("After: len **1** · capacity **1**  \nReallocates: **never**.");
    expect(fails).toContain("There is no room: it returns `error.OutOfMemory`.");
    expect(hover(`${LIST} list.§appendAssumeCapacity(1);`)).toContain("There is no room: this is illegal behaviour");
  });

  test("explains a map's method without numbers", () => {
    const text = hover("var map = std.AutoHashMap(u8, u8).init(gpa); const p = map.getPtr(1).?; try map.§put(1, 2);");
    expect(text).toContain("Invalidates `p`.");
    expect(text).not.toContain("capacity");
  });
});

describe("the hover on a pointer", () => {
  const OWNED = `${LIST} ${APPEND}\nconst §all = try list.toOwnedSlice(gpa);\n`;

  test("says who frees an owned slice, and with what", () => {
    expect(hover(`${OWNED}defer gpa.free(all);`)?.split("  \n")).toEqual([
      "`all` (1 element) is owned memory from `toOwnedSlice` on line 4.",
      "This function must free it: `gpa.free(all)`.",
      "Released by the deferred `free` on line 5.",
    ]);
    expect(hover(`${OWNED}return all;`)).toContain("The caller must free it: `gpa.free(all)`.");
    expect(hover("const §one = try gpa.create(u8);")).toContain("`gpa.destroy(one)`");
  });

  test("asks for no free of an arena's memory", () => {
    const body = 'var arena: std.heap.ArenaAllocator = .init(gpa); const §copy = try arena.allocator().dupe(u8, "a");';
    expect(hover(body)).toContain("needs no free of its own");
  });

  test("says what an element pointer points into, and which line ends it", () => {
    const [fresh, stale] = hovers(inFunction(`${LIST} ${APPEND}\nconst §p = &list.items[0];\n${APPEND}\n_ = §p.*;`));
    expect(fresh).toContain("points into the buffer of `list`");
    expect(fresh).toContain("Valid until `append` on line 5, which may move the buffer.");
    expect(stale).toContain("**No longer valid** here, after `append` on line 5");
    expect(hover(`${LIST} defer list.deinit(gpa);\n${APPEND} const §all = list.items;`)).toContain(
      "Valid until the deferred `deinit` on line 3.",
    );
  });

  test("is absent for a literal, and where paths disagree", () => {
    expect(hover('const §text: []const u8 = "a";')).toBeUndefined();
    expect(hover('const §text: []const u8 = if (flag) try gpa.dupe(u8, "a") else "a";')).toBeUndefined();
  });
});

describe("inlay hints", () => {
  test("follow the calls that change a list, where the numbers are known", () => {
    const text = inFunction(
      `var list: std.ArrayList(i32) = try .initCapacity(gpa, 2);
      defer list.deinit(gpa);
      ${APPEND}
      _ = list.getLast();
      try twice(gpa, &list);
      for (0..2) |_| _ = list.pop();
      try list.ensureTotalCapacity(gpa, n);
      try list.resize(gpa, n);`,
      "fn twice(gpa: std.mem.Allocator, list: *std.ArrayList(i32)) !void { try list.appendNTimes(gpa, 0, 2); }",
    );
    expect(hinted(text)).toEqual([
      "var list: std.ArrayList(i32) = try .initCapacity(gpa, 2);‹len 0 · cap 2›",
      "try list.append(gpa, 1);‹len 1 · cap 2›",
      "try twice(gpa, &list);‹len 3 · cap 36›",
      "for (0..2) |_| _ = list.pop();‹len 1–2 · cap 36›",
      "try list.ensureTotalCapacity(gpa, n);‹len 1›",
    ]);
  });

  test("are absent from a function that does not parse", () => {
    expect(hinted(inFunction(`${LIST} ${APPEND} if (`))).toEqual([]);
  });
});
