//! A helper returns a copy from every arm.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Key = union(enum) { escape, letter: u8 };

fn keyName(gpa: Allocator, key: Key) ![]const u8 {
    return switch (key) {
        .escape => gpa.dupe(u8, @tagName(key)),
        .letter => |letter| std.fmt.allocPrint(gpa, "key {c}", .{letter}),
    };
}

test "escape has a name" {
    const name = try keyName(std.testing.allocator, .escape);
    defer std.testing.allocator.free(name);
    try std.testing.expectEqualStrings("escape", name);
}
