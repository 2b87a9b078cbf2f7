//! Room for a loop's every append is reserved before the loop over the same list starts.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn mirror(gpa: Allocator, points: *std.ArrayList(i32)) !void {
    try points.ensureUnusedCapacity(gpa, points.items.len);
    for (points.items) |point| try points.append(gpa, -point);
}

fn padAfterHeader(gpa: Allocator, out: *std.ArrayList(i32), values: []const i32) !void {
    try out.ensureUnusedCapacity(gpa, values.len + 1);
    const header = try out.addOne(gpa);
    try out.appendSlice(gpa, values);
    header.* = @intCast(values.len);
}

test "points are mirrored" {
    const gpa = std.testing.allocator;
    var points: std.ArrayList(i32) = .empty;
    defer points.deinit(gpa);
    try padAfterHeader(gpa, &points, &.{ 4, 5 });
    try mirror(gpa, &points);
    try std.testing.expectEqualSlices(i32, &.{ 2, 4, 5, -2, -4, -5 }, points.items);
}
