//! A loop appends two elements for each one that was reserved.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn hex(gpa: Allocator, bytes: []const u8) ![]u8 {
    var out: std.ArrayList(u8) = try .initCapacity(gpa, bytes.len);
    defer out.deinit(gpa);
    for (bytes) |byte| out.appendSliceAssumeCapacity(&std.fmt.hex(byte)); // expect: len-vs-capacity
    return out.toOwnedSlice(gpa);
}

test "two digits a byte" {
    const text = try hex(std.testing.allocator, "ab");
    defer std.testing.allocator.free(text);
    try std.testing.expectEqual(4, text.len);
}
