//! Bytes are copied into a slice of items that only has capacity behind it.
const std = @import("std");

test "the magic comes first" {
    var header = try std.array_list.Managed(u8).initCapacity(std.testing.allocator, 16);
    defer header.deinit();
    @memcpy(header.items[0..4], "RIFF"); // expect: len-vs-capacity
    try std.testing.expectEqualStrings("RIFF", header.items);
}
