//! The last item is looked up at len minus one.
const std = @import("std");

fn latest(readings: std.ArrayList(u32)) u32 {
    return readings.items[readings.items.len - 1];
}

test "the latest reading" {
    var readings: std.ArrayList(u32) = .empty;
    defer readings.deinit(std.testing.allocator);
    try readings.append(std.testing.allocator, 17);
    try std.testing.expectEqual(17, latest(readings));
}
