//! A slice's len is lowered before it is freed.
const std = @import("std");

test "the newline is cut off" {
    const gpa = std.testing.allocator;
    var line = try gpa.dupe(u8, "one line\n");
    defer gpa.free(line); // expect: invalid-free
    line.len -= 1;
    try std.testing.expectEqualStrings("one line", line);
}
