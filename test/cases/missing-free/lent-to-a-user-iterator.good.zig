//! A copy that is lent to a local cursor struct is freed by its maker.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Cursor = struct {
    text: []const u8,
    index: usize = 0,

    fn next(self: *Cursor) ?u8 {
        if (self.index == self.text.len) return null;
        defer self.index += 1;
        return self.text[self.index];
    }
};

fn vowels(gpa: Allocator, text: []const u8) !usize {
    const lower = try std.ascii.allocLowerString(gpa, text);
    defer gpa.free(lower);
    var cursor: Cursor = .{ .text = lower };
    var count: usize = 0;
    while (cursor.next()) |byte| count += std.mem.count(u8, "aeiou", &.{byte});
    return count;
}

test "two vowels" {
    try std.testing.expectEqual(2, try vowels(std.testing.allocator, "ECHO"));
}
