//! An item is appended after clearRetainingCapacity.
const std = @import("std");

fn restart(scores: *std.ArrayList(u32)) void {
    scores.clearRetainingCapacity();
    scores.appendAssumeCapacity(0);
}

test "a restart leaves one zero" {
    var scores: std.ArrayList(u32) = .empty;
    defer scores.deinit(std.testing.allocator);
    try scores.append(std.testing.allocator, 9);
    restart(&scores);
    try std.testing.expectEqual(1, scores.items.len);
}
