//! An allocating writer that a std function filled is released.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn encodedLength(gpa: Allocator, value: anytype) !usize {
    var out: std.Io.Writer.Allocating = .init(gpa);
    defer out.deinit();
    try std.json.Stringify.value(value, .{}, &out.writer);
    return out.written().len;
}

test "a pair encodes to five bytes" {
    try std.testing.expectEqual(5, try encodedLength(std.testing.allocator, .{ 1, 2 }));
}
