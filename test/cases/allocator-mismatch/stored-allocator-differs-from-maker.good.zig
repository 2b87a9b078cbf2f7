//! A struct is given a slice from the allocator that it keeps.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Blob = struct {
    allocator: Allocator,
    bytes: []u8,

    fn deinit(self: Blob) void {
        self.allocator.free(self.bytes);
    }
};

test "a blob holds its bytes" {
    const bytes = try std.testing.allocator.dupe(u8, "data");
    const blob: Blob = .{ .allocator = std.testing.allocator, .bytes = bytes };
    defer blob.deinit();
    try std.testing.expectEqualStrings("data", blob.bytes);
}
