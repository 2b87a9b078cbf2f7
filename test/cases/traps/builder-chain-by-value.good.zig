//! A builder is passed along by value, and each step returns the grown copy.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Query = struct {
    text: std.ArrayList(u8) = .empty,

    fn with(self: Query, gpa: Allocator, clause: []const u8) Query {
        var next = self;
        next.text.appendSlice(gpa, clause) catch @panic("out of memory");
        return next;
    }
};

test "two clauses" {
    const gpa = std.testing.allocator;
    const blank: Query = .{};
    const selecting = blank.with(gpa, "select ");
    var query = selecting.with(gpa, "name").with(gpa, ";");
    defer query.text.deinit(gpa);
    try std.testing.expectEqualStrings("select name;", query.text.items);
}
