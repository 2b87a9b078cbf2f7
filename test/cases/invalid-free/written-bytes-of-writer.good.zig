//! An allocating writer is released as a whole.
const std = @import("std");

test "a line is written" {
    const gpa = std.testing.allocator;
    var out: std.Io.Writer.Allocating = .init(gpa);
    defer out.deinit();
    try out.writer.writeAll("done");
    try std.testing.expectEqualStrings("done", out.written());
}
