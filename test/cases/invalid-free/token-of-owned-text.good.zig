//! The whole text is freed.
const std = @import("std");

test "the command is the first word" {
    const gpa = std.testing.allocator;
    const line = try gpa.dupe(u8, "make all the things right now");
    var words = std.mem.splitScalar(u8, line, ' ');
    const command = words.first();
    defer gpa.free(line);
    try std.testing.expectEqualStrings("make", command);
}
