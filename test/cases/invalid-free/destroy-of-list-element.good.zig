//! A list's element goes with the list.
const std = @import("std");

const Point = struct { x: u32, y: u32 };

test "a point is added" {
    const gpa = std.testing.allocator;
    var points: std.ArrayList(Point) = .empty;
    defer points.deinit(gpa);
    const point = try points.addOne(gpa);
    point.* = .{ .x = 1, .y = 2 };
}
