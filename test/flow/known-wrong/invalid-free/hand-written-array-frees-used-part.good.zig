//! A hand-written array's deinit frees the whole buffer.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Samples = struct {
    buffer: []u32,
    len: usize = 0,

    fn init(gpa: Allocator) !Samples {
        return .{ .buffer = try gpa.alloc(u32, 64) };
    }

    fn deinit(self: Samples, gpa: Allocator) void {
        gpa.free(self.buffer);
    }

    fn push(self: *Samples, sample: u32) void {
        self.buffer[self.len] = sample;
        self.len += 1;
    }
};

test "one sample" {
    var samples = try Samples.init(std.testing.allocator);
    defer samples.deinit(std.testing.allocator);
    samples.push(1);
}
