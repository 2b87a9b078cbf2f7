//! The slice of a MultiArrayList is used after the list grew.
const std = @import("std");

const Star = struct { x: u64, bright: bool };

test "the first star stays put" {
    const gpa = std.testing.allocator;
    var stars: std.MultiArrayList(Star) = .empty;
    defer stars.deinit(gpa);
    try stars.append(gpa, .{ .x = 3, .bright = true });
    const columns = stars.slice();
    for (0..3000) |x| try stars.append(gpa, .{ .x = x, .bright = false });
    try std.testing.expectEqual(3, columns.items(.x)[0]); // expect: stale-pointer
}
