//! A deinit that resets its fields may be called twice, and the value used again.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Buffer = struct {
    bytes: []u8 = &.{},
    marks: std.ArrayList(usize) = .empty,
    open: bool = true,
    name: []u8,

    fn deinit(self: *Buffer, gpa: Allocator) void {
        gpa.free(self.bytes);
        self.bytes = &.{};
        self.marks.clearAndFree(gpa);
        if (!self.open) return;
        self.open = false;
        gpa.free(self.name);
    }
};

test "an early deinit beside the deferred one" {
    const gpa = std.testing.allocator;
    var buffer: Buffer = .{ .name = try gpa.dupe(u8, "log") };
    defer buffer.deinit(gpa);
    buffer.bytes = try gpa.alloc(u8, 8);
    try buffer.marks.append(gpa, 0);
    buffer.deinit(gpa);
    try buffer.marks.append(gpa, 1);
}
