//! A list's length is saved, and restored after growth.
const std = @import("std");

test "backtracking restores the output" {
    const gpa = std.testing.allocator;
    var out: std.ArrayList(u8) = .empty;
    defer out.deinit(gpa);
    try out.appendSlice(gpa, "ok");
    const saved = out.items.len;
    try out.appendNTimes(gpa, '?', 9000);
    out.shrinkRetainingCapacity(saved);
    try std.testing.expect(std.mem.eql(u8, "ok", out.items));
}
