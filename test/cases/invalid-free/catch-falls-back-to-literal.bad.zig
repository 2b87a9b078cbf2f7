//! A failed allocation falls back to a literal, which the defer then frees.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn messageLength(gpa: Allocator, code: u8) usize {
    const message = std.fmt.allocPrint(gpa, "error {d}", .{code}) catch "error";
    defer gpa.free(message); // expect: invalid-free
    return message.len;
}

test "a short message when memory is out" {
    var failing: std.testing.FailingAllocator = .init(std.testing.allocator, .{ .fail_index = 0 });
    try std.testing.expectEqual(5, messageLength(failing.allocator(), 1));
}
