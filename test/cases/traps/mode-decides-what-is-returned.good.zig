//! A helper allocates only when asked to, and callers that do not ask free nothing.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn field(gpa: Allocator, line: []const u8, copy: bool) ![]const u8 {
    const text = std.mem.sliceTo(line, ',');
    return if (copy) try gpa.dupe(u8, text) else text;
}

fn maybeName(gpa: ?Allocator, id: u8) ![]const u8 {
    return std.fmt.allocPrint(gpa orelse return "anonymous", "user{d}", .{id});
}

fn render(comptime mode: enum { borrowed, owned }, gpa: Allocator, text: []const u8) ![]const u8 {
    return switch (mode) {
        .borrowed => text,
        .owned => try gpa.dupe(u8, text),
    };
}

test "borrowed and copied fields" {
    const gpa = std.testing.allocator;
    try std.testing.expectEqualStrings("a", try field(gpa, "a,b", false));
    gpa.free(try field(gpa, "a,b", true));
    try std.testing.expectEqualStrings("anonymous", try maybeName(null, 1));
    gpa.free(try maybeName(gpa, 1));
    try std.testing.expectEqualStrings("a", try render(.borrowed, gpa, "a"));
    gpa.free(try render(.owned, gpa, "a"));
}
