//! A pointer to a list's element is destroyed as if create had made it.
const std = @import("std");

const Point = struct { x: u32, y: u32 };

test "a point is added" {
    const gpa = std.testing.allocator;
    var points: std.ArrayList(Point) = .empty;
    defer points.deinit(gpa);
    const point = try points.addOne(gpa);
    defer gpa.destroy(point); // expect: invalid-free
    point.* = .{ .x = 1, .y = 2 };
}
