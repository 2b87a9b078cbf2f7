//! An element is written at items.len after room for it was reserved.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn push(gpa: Allocator, list: *std.ArrayList(u8), byte: u8) !void {
    try list.ensureUnusedCapacity(gpa, 1);
    list.items[list.items.len] = byte; // expect: len-vs-capacity
}

test "a byte is pushed" {
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(std.testing.allocator);
    try push(std.testing.allocator, &list, 1);
}
