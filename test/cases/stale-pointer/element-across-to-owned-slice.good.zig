//! An element is written through the owned slice.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn framed(gpa: Allocator, payload: []const u8) ![]u8 {
    var frame: std.ArrayList(u8) = try .initCapacity(gpa, 9000);
    defer frame.deinit(gpa);
    _ = frame.addOneAssumeCapacity();
    frame.appendSliceAssumeCapacity(payload);
    const bytes = try frame.toOwnedSlice(gpa);
    bytes[0] = @intCast(payload.len);
    return bytes;
}

test "the length comes first" {
    const bytes = try framed(std.testing.allocator, "ab");
    defer std.testing.allocator.free(bytes);
    try std.testing.expectEqual(2, bytes[0]);
}
