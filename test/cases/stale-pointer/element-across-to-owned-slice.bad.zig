//! A pointer to an element is used after toOwnedSlice moved the elements.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn framed(gpa: Allocator, payload: []const u8) ![]u8 {
    var frame: std.ArrayList(u8) = try .initCapacity(gpa, 9000);
    defer frame.deinit(gpa);
    const length = frame.addOneAssumeCapacity();
    frame.appendSliceAssumeCapacity(payload);
    const bytes = try frame.toOwnedSlice(gpa);
    length.* = @intCast(payload.len); // expect: stale-pointer|use-after-free
    return bytes;
}

test "the length comes first" {
    const bytes = try framed(std.testing.allocator, "ab");
    defer std.testing.allocator.free(bytes);
    try std.testing.expectEqual(2, bytes[0]);
}
