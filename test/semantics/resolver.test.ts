import { resolve } from "node:path";
import { expect, it } from "vitest";
import { Resolver } from "../../server/src/semantics/resolver";
import { qualifiedName } from "../../server/src/semantics/scopes";
import type { Type } from "../../server/src/semantics/types";
import { walk } from "../../server/src/syntax/walk";
import { projectFor } from "../support/project";

const PRELUDE = `const std = @import("std");
const other = @import("other.zig");
const String = std.ArrayList(u8);
const Shape = union(enum) { none, points: []const u32 };
fn Box(comptime T: type) type {
    return struct {
        value: T,
        fn get(self: @This()) !T { return self.value; }
    };
}
const Loop = Loop;
`;

const OTHER = `const Self = @This();
pub const Names = @import("std").StringHashMap(Self);
count: u16,
pub fn make() Self { return .{ .count = 0 }; }
`;

/** The type of `probe` in a function with this body. */
function typeOfProbe(body: string) {
  const text = `${PRELUDE}fn f(gpa: std.mem.Allocator, shape: Shape, flag: bool) !void {\n${body}\n}\n`;
  const project = projectFor({ "main.zig": text, "other.zig": OTHER }, { zigVersion: "0.16" });
  const resolver = new Resolver(project);
  let found = "no probe";
  walk(project.file(resolve("/main.zig"))!.root, (node) => {
    if ("name" in node && node.name === "probe") found = spell(resolver.typeOf(node));
  });
  return found;
}

function spell(type: Type): string {
  switch (type.kind) {
    case "unknown":
      return "unknown";
    case "primitive":
      return type.name;
    case "declared":
      return qualifiedName(type.node) || "file";
    case "std":
      return `${type.std.name}(${spell(type.element)})`;
    case "pointer":
      return `${type.size === "slice" ? "[]" : "*"}${spell(type.child)}`;
    default:
      return `${type.kind} ${spell(type.child)}`;
  }
}

it.each([
  ["an alias", "var probe: String = .empty;", "ArrayList(u8)"],
  [
    "a declaration literal's method",
    "const list: String = .empty; const probe = try list.clone(gpa);",
    "ArrayList(u8)",
  ],
  ["a row's type argument", "const probe = try gpa.alloc(u32, 2);", "[]u32"],
  ["a generic method", "const box: Box(String) = undefined; const probe = try box.get();", "ArrayList(u8)"],
  ["a file as a struct", "const probe = other.make().count;", "u16"],
  ["a re-exported map", 'var names = other.Names.init(gpa); const probe = names.getPtr("a").?;', "*file"],
  ["a pointer capture", "var list: String = .empty; for (list.items) |*probe| {}", "*u8"],
  ["a union's payload", "switch (shape) { .none => {}, .points => |probe| {} }", "[]u32"],
  ["a labelled block", "const probe = blk: { break :blk try gpa.create(Shape); };", "*Shape"],
  ["an array beside a slice", "const probe = if (flag) &[_]u8{} else try gpa.alloc(u8, 1);", "[]u8"],
  ["a declaration that names itself", "const probe: Loop = undefined;", "unknown"],
  ["a missing import", 'const probe = @import("missing.zig").make();', "unknown"],
])("resolves %s", (_, body, expected) => {
  expect(typeOfProbe(body)).toBe(expected);
});
