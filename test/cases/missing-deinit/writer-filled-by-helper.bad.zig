//! An allocating writer is filled by a helper that takes the writer interface, and is dropped.
const std = @import("std");

fn writeRow(writer: *std.Io.Writer, cells: []const u32) !void {
    for (cells) |cell| try writer.print("{d};", .{cell});
}

test "cells end in semicolons" {
    var out = std.Io.Writer.Allocating.init(std.testing.allocator); // expect: missing-deinit
    try writeRow(&out.writer, &.{ 1, 2 });
    try std.testing.expectEqualStrings("1;2;", out.written());
}
