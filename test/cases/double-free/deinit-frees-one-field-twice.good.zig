//! deinit names each field once.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Pipe = struct {
    name: []u8,
    buffer: []u8,

    fn deinit(self: Pipe, gpa: Allocator) void {
        gpa.free(self.name);
        gpa.free(self.buffer);
    }
};

test "a pipe is closed" {
    const gpa = std.testing.allocator;
    const pipe: Pipe = .{ .name = try gpa.dupe(u8, "in"), .buffer = try gpa.alloc(u8, 8) };
    pipe.deinit(gpa);
}
