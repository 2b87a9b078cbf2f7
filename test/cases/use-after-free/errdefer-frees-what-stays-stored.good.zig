//! A field is set only after the last step that can fail.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Account = struct {
    email: ?[]u8 = null,

    fn setEmail(self: *Account, gpa: Allocator, text: []const u8) !void {
        const copy = try gpa.dupe(u8, text);
        errdefer gpa.free(copy);
        if (std.mem.findScalar(u8, copy, '@') == null) return error.NoAtSign;
        self.email = copy;
    }
};

test "a bad address is not kept" {
    var account: Account = .{};
    try std.testing.expectError(error.NoAtSign, account.setEmail(std.testing.allocator, "nobody"));
    try std.testing.expect(account.email == null);
}
