//! appendSlice, print and a BufSet copy the bytes of a scratch string, which may then be freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Page = struct {
    body: std.ArrayList(u8) = .empty,
    seen: std.BufSet,
    first: u8 = 0,
    code: [2]u8 = undefined,

    fn addNumber(self: *Page, gpa: Allocator, number: u32) !void {
        const text = try std.fmt.allocPrint(gpa, "{d:0>2}", .{number});
        defer gpa.free(text);
        try self.body.appendSlice(gpa, text);
        try self.body.print(gpa, "({s})", .{text});
        try self.body.append(gpa, text[0]);
        try self.seen.insert(text);
        self.first = text[0];
        self.code = text[0..2].*;
    }
};

test "a number is added" {
    const gpa = std.testing.allocator;
    var page: Page = .{ .seen = .init(gpa) };
    defer page.body.deinit(gpa);
    defer page.seen.deinit();
    try page.addNumber(gpa, 7);
    try std.testing.expectEqualStrings("07(07)0", page.body.items);
}
