//! The bytes that a reader allocated are freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn countLines(gpa: Allocator, reader: *std.Io.Reader) !usize {
    const bytes = try reader.allocRemaining(gpa, .unlimited);
    defer gpa.free(bytes);
    return std.mem.count(u8, bytes, "\n");
}

test "two lines" {
    var reader: std.Io.Reader = .fixed("a\nb\n");
    try std.testing.expectEqual(2, try countLines(std.testing.allocator, &reader));
}
