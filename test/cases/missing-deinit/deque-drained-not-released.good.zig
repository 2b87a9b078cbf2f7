//! A deque is released after it was drained.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn countDescendants(gpa: Allocator, children: []const []const u8) !usize {
    var frontier: std.Deque(u8) = .empty;
    defer frontier.deinit(gpa);
    try frontier.pushBack(gpa, 0);
    var seen: usize = 0;
    while (frontier.popFront()) |node| : (seen += 1) {
        for (children[node]) |child| try frontier.pushBack(gpa, child);
    }
    return seen - 1;
}

test "the root has two descendants" {
    try std.testing.expectEqual(2, try countDescendants(std.testing.allocator, &.{ &.{1}, &.{2}, &.{} }));
}
