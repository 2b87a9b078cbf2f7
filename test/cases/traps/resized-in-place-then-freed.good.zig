//! A prefix is freed only after resize has made it the whole allocation.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn trimmedCopy(gpa: Allocator, text: []const u8) ![]u8 {
    const copy = try gpa.dupe(u8, text);
    const len = std.mem.trimEnd(u8, copy, " ").len;
    if (gpa.resize(copy, len)) return copy[0..len];
    defer gpa.free(copy);
    return gpa.dupe(u8, copy[0..len]);
}

test "trailing spaces go" {
    const text = try trimmedCopy(std.testing.allocator, "abcdefg ");
    defer std.testing.allocator.free(text);
    try std.testing.expectEqualStrings("abcdefg", text);
}
