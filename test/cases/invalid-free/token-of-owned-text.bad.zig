//! The first token of an owned text is freed in place of the text.
const std = @import("std");

test "the command is the first word" {
    const gpa = std.testing.allocator;
    const line = try gpa.dupe(u8, "make all the things right now");
    var words = std.mem.splitScalar(u8, line, ' ');
    const command = words.first();
    defer gpa.free(command); // expect: invalid-free
    try std.testing.expectEqualStrings("make", command);
}
