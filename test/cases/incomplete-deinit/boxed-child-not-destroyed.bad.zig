//! deinit calls the deinit of a created child, but never destroys it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Buffer = struct {
    bytes: std.ArrayList(u8) = .empty,

    fn deinit(self: *Buffer, gpa: Allocator) void {
        self.bytes.deinit(gpa);
    }
};

const Window = struct {
    buffer: *Buffer,

    fn init(gpa: Allocator) !Window {
        const buffer = try gpa.create(Buffer);
        buffer.* = .{};
        return .{ .buffer = buffer };
    }

    fn deinit(self: *Window, gpa: Allocator) void { // expect: incomplete-deinit
        self.buffer.deinit(gpa);
    }
};

test "a window starts empty" {
    var window = try Window.init(std.testing.allocator);
    defer window.deinit(std.testing.allocator);
    try std.testing.expectEqual(0, window.buffer.bytes.items.len);
}
