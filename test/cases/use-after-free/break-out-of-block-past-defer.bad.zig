//! A labelled block yields a list's items, and its defer releases the list.
const std = @import("std");

test "the greeting is built in a block" {
    const gpa = std.testing.allocator;
    const greeting = built: {
        var text: std.ArrayList(u8) = .empty;
        defer text.deinit(gpa);
        try text.appendSlice(gpa, "hello");
        break :built text.items;
    };
    try std.testing.expect(std.mem.eql(u8, "hello", greeting)); // expect: use-after-free
}
