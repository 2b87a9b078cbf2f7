//! Room for two is reserved, and a third append comes while a pointer is held.
const std = @import("std");

const Corner = struct { x: u64, padding: [512]u8 = @splat(0) };

test "the first corner is kept" {
    const gpa = std.testing.allocator;
    var corners: std.ArrayList(Corner) = .empty;
    defer corners.deinit(gpa);
    try corners.ensureTotalCapacityPrecise(gpa, 2);
    try corners.append(gpa, .{ .x = 1 });
    const first = &corners.items[0];
    try corners.append(gpa, .{ .x = 2 });
    try std.testing.expectEqual(1, first.x);
    try corners.append(gpa, .{ .x = 3 });
    try std.testing.expectEqual(1, first.x); // expect: stale-pointer
}
