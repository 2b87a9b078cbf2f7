//! A defer writes through a pointer that the rest of the function made stale.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn withScope(gpa: Allocator, depths: *std.ArrayList(u64)) !void {
    const outermost = &depths.items[0];
    defer outermost.* += 1; // expect: stale-pointer
    try depths.appendNTimes(gpa, 0, 3000);
}

test "the outermost scope is counted" {
    var depths: std.ArrayList(u64) = .empty;
    defer depths.deinit(std.testing.allocator);
    try depths.append(std.testing.allocator, 0);
    try withScope(std.testing.allocator, &depths);
    try std.testing.expectEqual(1, depths.items[0]);
}
