//! A recursive function copies the result of its inner call and drops it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn nest(gpa: Allocator, depth: u8) Allocator.Error![]u8 {
    if (depth == 0) return gpa.dupe(u8, "x");
    const inner = try nest(gpa, depth - 1); // expect: missing-free
    return std.fmt.allocPrint(gpa, "({s})", .{inner});
}

test "two levels of brackets" {
    const text = try nest(std.testing.allocator, 2);
    defer std.testing.allocator.free(text);
    try std.testing.expectEqualStrings("((x))", text);
}
