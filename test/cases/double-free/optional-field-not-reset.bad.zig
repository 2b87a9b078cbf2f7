//! A method frees an optional field and leaves it set, so deinit frees it again.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Preview = struct {
    cached: ?[]u8 = null,

    fn invalidate(self: *Preview, gpa: Allocator) void {
        if (self.cached) |bytes| gpa.free(bytes);
    }

    fn deinit(self: *Preview, gpa: Allocator) void {
        if (self.cached) |bytes| gpa.free(bytes);
    }
};

test "a preview is invalidated" {
    const gpa = std.testing.allocator;
    var preview: Preview = .{ .cached = try gpa.alloc(u8, 16) };
    defer preview.deinit(gpa); // expect: double-free
    preview.invalidate(gpa);
}
