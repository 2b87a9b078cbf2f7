//! An arena that is reset with free_all holds nothing, and needs no deinit.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn digits(gpa: Allocator, number: u32) !usize {
    var arena = std.heap.ArenaAllocator.init(gpa);
    defer _ = arena.reset(.free_all);
    return (try std.fmt.allocPrint(arena.allocator(), "{d}", .{number})).len;
}

test "two digits" {
    try std.testing.expectEqual(2, try digits(std.testing.allocator, 42));
}
