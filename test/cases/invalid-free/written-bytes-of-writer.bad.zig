//! The written part of an allocating writer is freed in place of the writer.
const std = @import("std");

test "a line is written" {
    const gpa = std.testing.allocator;
    var out: std.Io.Writer.Allocating = .init(gpa);
    try out.writer.writeAll("done");
    try std.testing.expectEqualStrings("done", out.written());
    gpa.free(out.written()); // expect: invalid-free
}
