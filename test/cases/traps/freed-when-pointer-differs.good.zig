//! A helper returns its input or a copy, and the caller frees the result only if it is another pointer.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn withoutTabs(gpa: Allocator, text: []const u8) ![]const u8 {
    if (std.mem.findScalar(u8, text, '\t') == null) return text;
    return std.mem.replaceOwned(u8, gpa, text, "\t", "  ");
}

fn width(gpa: Allocator, text: []const u8) !usize {
    const shown = try withoutTabs(gpa, text);
    defer if (shown.ptr != text.ptr) gpa.free(shown);
    return shown.len;
}

test "a tab is two columns wide" {
    try std.testing.expectEqual(3, try width(std.testing.allocator, "\ta"));
    try std.testing.expectEqual(1, try width(std.testing.allocator, "a"));
}
