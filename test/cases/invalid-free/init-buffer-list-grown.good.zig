//! A list made by initBuffer is filled with bounded calls only.
const std = @import("std");

test "a short list holds two bytes" {
    var buffer: [2]u8 = undefined;
    var bytes: std.ArrayList(u8) = .initBuffer(&buffer);
    try bytes.appendSliceBounded("ab");
    try std.testing.expectError(error.OutOfMemory, bytes.appendBounded('c'));
}
