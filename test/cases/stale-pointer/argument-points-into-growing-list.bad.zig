//! A function is given a list and a pointer into it, and reads the pointer after appending.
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
    try padThenRepeat(gpa, &list, &list.items[0]); // expect: stale-pointer
    try std.testing.expectEqual(9, list.getLast());
}
