//! A shorter view is read, and the whole slice is freed.
const std = @import("std");

test "the newline is cut off" {
    const gpa = std.testing.allocator;
    const line = try gpa.dupe(u8, "one line\n");
    defer gpa.free(line);
    try std.testing.expectEqualStrings("one line", line[0 .. line.len - 1]);
}
