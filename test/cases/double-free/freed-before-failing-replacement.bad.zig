//! A slice is freed before its replacement is made, and when that fails the defer frees it again.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn twice(gpa: Allocator) !void {
    var text = try gpa.dupe(u8, "first");
    defer gpa.free(text); // expect: double-free
    gpa.free(text);
    const next = try gpa.dupe(u8, "second");
    text = next;
}

test "no failure frees twice" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, twice, .{});
}
