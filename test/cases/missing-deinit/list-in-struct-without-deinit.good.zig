//! The list in a local struct's field is released directly.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Walk = struct {
    gpa: Allocator,
    trail: std.ArrayList(u32) = .empty,

    fn visit(self: *Walk, n: u32) !void {
        try self.trail.append(self.gpa, n);
        if (n != 1) try self.visit(if (n % 2 == 0) n / 2 else 3 * n + 1);
    }
};

fn stepsFrom(gpa: Allocator, start: u32) !usize {
    var walk: Walk = .{ .gpa = gpa };
    defer walk.trail.deinit(gpa);
    try walk.visit(start);
    return walk.trail.items.len - 1;
}

test "six takes eight steps" {
    try std.testing.expectEqual(8, try stepsFrom(std.testing.allocator, 6));
}
