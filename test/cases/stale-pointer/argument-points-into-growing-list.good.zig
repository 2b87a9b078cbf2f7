//! A function that appends is given a copy of the element.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn padThenRepeat(gpa: Allocator, list: *std.ArrayList(u64), value: *const u64) !void {
    try list.appendNTimes(gpa, 0, 3000);
    try list.append(gpa, value.*);
}

test "the first value comes again at the end" {
    const gpa = std.testing.allocator;
    var list: std.ArrayList(u64) = .empty;
    defer list.deinit(gpa);
    try list.append(gpa, 9);
    const first = list.items[0];
    try padThenRepeat(gpa, &list, &first);
    try std.testing.expectEqual(9, list.getLast());
}
