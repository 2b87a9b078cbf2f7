//! Only the callee frees its argument when it fails.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn store(gpa: Allocator, slot: *?[]u8, text: []u8) !void {
    errdefer gpa.free(text);
    if (text.len > 4) return error.TooLong;
    slot.* = text;
}

fn storeCopy(gpa: Allocator, slot: *?[]u8, text: []const u8) !void {
    const copy = try gpa.dupe(u8, text);
    try store(gpa, slot, copy);
}

test "a long text is refused" {
    var slot: ?[]u8 = null;
    try std.testing.expectError(error.TooLong, storeCopy(std.testing.allocator, &slot, "too long"));
}
