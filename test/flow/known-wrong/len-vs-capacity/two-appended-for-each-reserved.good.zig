//! Room is reserved for both elements of each round.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn hex(gpa: Allocator, bytes: []const u8) ![]u8 {
    var out: std.ArrayList(u8) = try .initCapacity(gpa, bytes.len * 2);
    defer out.deinit(gpa);
    for (bytes) |byte| out.appendSliceAssumeCapacity(&std.fmt.hex(byte));
    return out.toOwnedSlice(gpa);
}

test "two digits a byte" {
    const text = try hex(std.testing.allocator, "ab");
    defer std.testing.allocator.free(text);
    try std.testing.expectEqual(4, text.len);
}
