//! A helper notes where its argument lies in the list, and finds it there again after growing.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn repeat(gpa: Allocator, text: *std.ArrayList(u8), part: []const u8) !void {
    const offset = @intFromPtr(part.ptr) -% @intFromPtr(text.items.ptr);
    const is_inside = offset < text.items.len;
    try text.ensureUnusedCapacity(gpa, part.len);
    text.appendSliceAssumeCapacity(if (is_inside) text.items[offset..][0..part.len] else part);
}

test "the text doubles" {
    const gpa = std.testing.allocator;
    var text: std.ArrayList(u8) = .empty;
    defer text.deinit(gpa);
    try repeat(gpa, &text, "ab");
    for (0..12) |_| try repeat(gpa, &text, text.items);
    try std.testing.expectEqual(8192, text.items.len);
}
