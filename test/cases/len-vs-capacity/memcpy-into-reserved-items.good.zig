//! Bytes are appended into reserved room.
const std = @import("std");

test "the magic comes first" {
    var header = try std.array_list.Managed(u8).initCapacity(std.testing.allocator, 16);
    defer header.deinit();
    header.appendSliceAssumeCapacity("RIFF");
    try std.testing.expectEqualStrings("RIFF", header.items);
}
