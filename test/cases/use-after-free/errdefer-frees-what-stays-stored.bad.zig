//! A field is set, and an errdefer then frees its value without clearing the field.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Account = struct {
    email: ?[]u8 = null,

    fn setEmail(self: *Account, gpa: Allocator, text: []const u8) !void {
        const copy = try gpa.dupe(u8, text);
        errdefer gpa.free(copy);
        self.email = copy; // expect: use-after-free
        if (std.mem.findScalar(u8, copy, '@') == null) return error.NoAtSign;
    }
};

test "a bad address is not kept" {
    var account: Account = .{};
    try std.testing.expectError(error.NoAtSign, account.setEmail(std.testing.allocator, "nobody"));
    try std.testing.expect(account.email == null);
}
