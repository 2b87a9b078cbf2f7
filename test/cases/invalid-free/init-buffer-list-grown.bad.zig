//! A list made by initBuffer outgrows its buffer through an allocator, which frees that buffer.
const std = @import("std");

test "a short list holds two bytes" {
    var buffer: [2]u8 = undefined;
    var bytes: std.ArrayList(u8) = .initBuffer(&buffer);
    try bytes.appendSliceBounded("ab");
    try bytes.append(std.testing.allocator, 'c'); // expect: invalid-free|allocator-mismatch
}
