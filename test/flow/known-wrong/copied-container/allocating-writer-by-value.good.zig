//! An allocating writer is written to through a pointer.
const std = @import("std");

fn greet(out: *std.Io.Writer.Allocating) !void {
    try out.writer.writeAll("hello");
}

test "the greeting arrives" {
    var out: std.Io.Writer.Allocating = .init(std.testing.allocator);
    defer out.deinit();
    try greet(&out);
    try std.testing.expectEqualStrings("hello", out.written());
}
