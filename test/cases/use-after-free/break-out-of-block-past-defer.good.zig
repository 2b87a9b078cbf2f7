//! A labelled block yields an owned slice.
const std = @import("std");

test "the greeting is built in a block" {
    const gpa = std.testing.allocator;
    const greeting = built: {
        var text: std.ArrayList(u8) = .empty;
        defer text.deinit(gpa);
        try text.appendSlice(gpa, "hello");
        break :built try text.toOwnedSlice(gpa);
    };
    defer gpa.free(greeting);
    try std.testing.expect(std.mem.eql(u8, "hello", greeting));
}
