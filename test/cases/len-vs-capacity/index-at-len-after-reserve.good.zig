//! An element is appended into the room that was reserved.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn push(gpa: Allocator, list: *std.ArrayList(u8), byte: u8) !void {
    try list.ensureUnusedCapacity(gpa, 1);
    list.appendAssumeCapacity(byte);
}

test "a byte is pushed" {
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(std.testing.allocator);
    try push(std.testing.allocator, &list, 1);
}
