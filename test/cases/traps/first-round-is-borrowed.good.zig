//! The loop's index says that the first value is borrowed and the later ones are owned.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn wrap(gpa: Allocator, text: []const u8, times: usize) !usize {
    var current = text;
    var rounds: usize = 0;
    defer if (rounds > 0) gpa.free(current);
    while (rounds < times) : (rounds += 1) {
        const next = try std.mem.concat(gpa, u8, &.{ "[", current, "]" });
        if (rounds > 0) gpa.free(current);
        current = next;
    }
    return current.len;
}

fn wrapThrice(gpa: Allocator) ![]const u8 {
    var current: []const u8 = "x";
    for (0..3) |round| {
        const next = std.mem.concat(gpa, u8, &.{ "[", current, "]" }) catch @panic("out of memory");
        if (round != 0) gpa.free(current);
        current = next;
    }
    return current;
}

test "each round adds brackets" {
    try std.testing.expectEqual(1, try wrap(std.testing.allocator, "x", 0));
    try std.testing.expectEqual(7, try wrap(std.testing.allocator, "x", 3));
    std.testing.allocator.free(try wrapThrice(std.testing.allocator));
}
