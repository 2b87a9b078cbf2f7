//! The first item is written after clearRetainingCapacity left the list empty.
const std = @import("std");

fn restart(scores: *std.ArrayList(u32)) void {
    scores.clearRetainingCapacity();
    scores.items[0] = 0; // expect: len-vs-capacity
}

test "a restart leaves one zero" {
    var scores: std.ArrayList(u32) = .empty;
    defer scores.deinit(std.testing.allocator);
    try scores.append(std.testing.allocator, 9);
    restart(&scores);
    try std.testing.expectEqual(1, scores.items.len);
}
