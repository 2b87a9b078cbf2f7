//! The result of a std conversion to UTF-16 is only measured.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn wideLength(gpa: Allocator, text: []const u8) !usize {
    const wide = try std.unicode.utf8ToUtf16LeAlloc(gpa, text); // expect: missing-free
    return wide.len;
}

test "two code units" {
    try std.testing.expectEqual(2, try wideLength(std.testing.allocator, "ok"));
}
