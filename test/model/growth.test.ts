// Runs each compiler's containers and compares their capacities with the formulas.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { grownCapacity } from "../../server/src/model/growth";
import { minorOf, runZig, ZIG_VERSIONS } from "../support/zig";

const SIZES = [1, 3, 4, 8, 24, 128, 200];
const REQUESTS = [1, 2, 33, 34, 130, 131, 500, 2000, 2001, 9000];

interface Subject {
  readonly type: string;
  readonly since?: number;
  /** Zig code that declares `c` for elements of type `T`, reserves `n`, and reads the capacity. */
  readonly code: (minor: number) => [declare: string, reserve: string, capacity: string];
}

const UNMANAGED = "c.ensureTotalCapacity(gpa, n)";
const MANAGED = "c.ensureTotalCapacity(n)";

const SUBJECTS: Subject[] = [
  { type: "ArrayList", code: () => ["std.ArrayListUnmanaged(T).empty", UNMANAGED, "c.capacity"] },
  {
    type: "ArrayList",
    code: (minor) => [`std.${minor < 15 ? "ArrayList" : "array_list.Managed"}(T).init(gpa)`, MANAGED, "c.capacity"],
  },
  { type: "MultiArrayList", code: () => ["std.MultiArrayList(struct { a: u8, b: T }).empty", UNMANAGED, "c.capacity"] },
  { type: "Deque", since: 16, code: () => ["std.Deque(T).empty", UNMANAGED, "c.buffer.len"] },
  {
    type: "Io.Writer.Allocating",
    since: 15,
    code: () => ["std.Io.Writer.Allocating.init(gpa)", MANAGED, "c.writer.buffer.len"],
  },
  ...["PriorityQueue", "PriorityDequeue"].map((type): Subject => ({
    type,
    code: (minor) =>
      minor < 16
        ? [`std.${type}(u8, void, order).init(gpa, {})`, MANAGED, "c.capacity()"]
        : [`std.${type}(u8, void, order).empty`, UNMANAGED, "c.capacity()"],
  })),
];

// The formulas hold for x86_64, and the programs run on the machine of the test.
describe.each(ZIG_VERSIONS)("Zig %s", (version) => {
  const minor = minorOf(version);
  const subjects = SUBJECTS.filter(({ since = 0 }) => since <= minor);

  test("grows as the formulas say", () => {
    const expected = subjects.flatMap(({ type }) =>
      SIZES.flatMap((size) => {
        let capacity = 0;
        return REQUESTS.map(
          (n) => `${type} ${size} ${n} ${(capacity = grownCapacity(type, minor, capacity, n, size)!)}`,
        );
      }),
    );
    expect(run(version, program(subjects, minor))).toEqual(expected);
  });
});

test.each([
  [13, 8],
  [14, 32],
  [15, 32],
  [16, 33],
  [17, 33],
])("the first append to a list of i32 on 0.%i gives %i", (minor, capacity) => {
  expect(grownCapacity("ArrayList", minor, 0, 1, 4)).toBe(capacity);
});

test("gives no number that it cannot be sure of", () => {
  expect(grownCapacity("ArrayList", 16, 0, 1, undefined)).toBeUndefined();
  expect(grownCapacity("ArrayList", 16, 0, 1, 0)).toBeUndefined();
  expect(grownCapacity("HashMap", 16, 0, 1, 8)).toBeUndefined();
});

function program(subjects: Subject[], minor: number): string {
  const reserving = subjects.map(({ type, code }) => {
    const [declare, reserve, capacity] = code(minor);
    return `inline for (.{ ${SIZES.join(", ")} }) |size| {
      const T = [size]u8;
      var c = ${declare};
      for ([_]usize{ ${REQUESTS.join(", ")} }) |n| {
        try ${reserve};
        report("${type}", @sizeOf(T), n, ${capacity});
      }
    }`;
  });
  return `const std = @import("std");
    fn order(_: void, a: u8, b: u8) std.math.Order { return std.math.order(a, b); }
    fn report(name: []const u8, size: usize, n: usize, capacity: usize) void {
      std.debug.print("{s} {d} {d} {d}\\n", .{ name, size, n, capacity });
    }
    pub fn main() !void {
      const gpa = std.heap.page_allocator;
      ${reserving.join("\n")}
    }`;
}

function run(version: string, source: string): string[] {
  const directory = mkdtempSync(join(tmpdir(), "zig-growth-"));
  try {
    writeFileSync(join(directory, "growth.zig"), source);
    const { status, stderr } = runZig(version, ["run", "growth.zig"], directory);
    expect(status, stderr).toBe(0);
    return stderr.trim().split("\n");
  } finally {
    rmSync(directory, { recursive: true });
  }
}
