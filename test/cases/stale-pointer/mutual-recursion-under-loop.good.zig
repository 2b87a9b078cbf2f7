//! A loop by index calls a function that, through mutual recursion, appends to the list.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Rules = struct {
    gpa: Allocator,
    pending: std.ArrayList(u32) = .empty,
    sum: u64 = 0,

    fn run(self: *Rules) !void {
        for (0..self.pending.items.len) |index| {
            const rule = self.pending.items[index];
            self.sum += rule;
            try self.expand(rule % 4);
        }
    }

    fn expand(self: *Rules, depth: u32) Allocator.Error!void {
        if (depth > 0) try self.derive(depth - 1);
    }

    fn derive(self: *Rules, depth: u32) Allocator.Error!void {
        try self.expand(depth);
        try self.pending.appendNTimes(self.gpa, 0, 3000);
    }
};

test "both rules are summed" {
    var rules: Rules = .{ .gpa = std.testing.allocator };
    defer rules.pending.deinit(rules.gpa);
    try rules.pending.appendSlice(rules.gpa, &.{ 1, 2 });
    try rules.run();
    try std.testing.expectEqual(3, rules.sum);
}
