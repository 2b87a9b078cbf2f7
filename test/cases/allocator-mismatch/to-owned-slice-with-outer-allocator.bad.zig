//! A list grown on a scratch arena is turned into an owned slice with the caller's allocator.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn evens(gpa: Allocator, limit: u8) ![]u8 {
    var arena = std.heap.ArenaAllocator.init(gpa);
    defer arena.deinit();
    var list: std.ArrayList(u8) = .empty;
    var n: u8 = 0;
    while (n < limit) : (n += 2) try list.append(arena.allocator(), n);
    return list.toOwnedSlice(gpa); // expect: allocator-mismatch
}

test "two even numbers below four" {
    const numbers = try evens(std.testing.allocator, 4);
    defer std.testing.allocator.free(numbers);
    try std.testing.expectEqualSlices(u8, &.{ 0, 2 }, numbers);
}
