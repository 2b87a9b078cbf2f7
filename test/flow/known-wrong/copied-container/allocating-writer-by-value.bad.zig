//! An allocating writer is copied by value, and the copy is written to.
const std = @import("std");

fn greet(sink: std.Io.Writer.Allocating) !void {
    var out = sink;
    try out.writer.writeAll("hello"); // expect: copied-container
}

test "the greeting arrives" {
    var out: std.Io.Writer.Allocating = .init(std.testing.allocator);
    defer out.deinit();
    try greet(out);
    try std.testing.expectEqualStrings("hello", out.written());
}
