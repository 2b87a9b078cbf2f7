//! The replacement is made before the old slice is freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn twice(gpa: Allocator) !void {
    var text = try gpa.dupe(u8, "first");
    defer gpa.free(text);
    const next = try gpa.dupe(u8, "second");
    gpa.free(text);
    text = next;
}

test "no failure frees twice" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, twice, .{});
}
