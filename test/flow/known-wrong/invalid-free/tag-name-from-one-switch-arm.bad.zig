//! A helper returns a tag name from one arm and a copy from the other, and the caller frees both.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Key = union(enum) { escape, letter: u8 };

fn keyName(gpa: Allocator, key: Key) ![]const u8 {
    return switch (key) {
        .escape => @tagName(key),
        .letter => |letter| std.fmt.allocPrint(gpa, "key {c}", .{letter}),
    };
}

test "escape has a name" {
    const name = try keyName(std.testing.allocator, .escape);
    defer std.testing.allocator.free(name); // expect: invalid-free
    try std.testing.expectEqualStrings("escape", name);
}
