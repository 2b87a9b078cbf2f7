//! The spare capacity is written after a larger reservation moved the buffer.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn readInto(gpa: Allocator, list: *std.ArrayList(u8), data: []const u8) !void {
    const spare = list.unusedCapacitySlice();
    try list.ensureUnusedCapacity(gpa, 9000);
    @memcpy(spare[0..data.len], data); // expect: stale-pointer
    list.items.len += data.len;
}

test "the data arrives" {
    var list: std.ArrayList(u8) = try .initCapacity(std.testing.allocator, 8);
    defer list.deinit(std.testing.allocator);
    try readInto(std.testing.allocator, &list, "abc");
    try std.testing.expect(std.mem.eql(u8, "abc", list.items));
}
