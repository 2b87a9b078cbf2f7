//! A struct is given one allocator to keep, and a slice from another one to free.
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
    const bytes = try std.heap.smp_allocator.dupe(u8, "data");
    const blob: Blob = .{ .allocator = std.testing.allocator, .bytes = bytes };
    defer blob.deinit(); // expect: allocator-mismatch
    try std.testing.expectEqualStrings("data", blob.bytes);
}
