//! The items are sliced up to the capacity and hashed.
const std = @import("std");

fn checksum(bytes: *const std.ArrayList(u8)) u32 {
    return std.hash.Crc32.hash(bytes.items.ptr[0..bytes.capacity]); // expect: len-vs-capacity
}

test "the checksum covers the contents" {
    var bytes: std.ArrayList(u8) = .empty;
    defer bytes.deinit(std.testing.allocator);
    try bytes.appendSlice(std.testing.allocator, "abc");
    try std.testing.expectEqual(std.hash.Crc32.hash("abc"), checksum(&bytes));
}
