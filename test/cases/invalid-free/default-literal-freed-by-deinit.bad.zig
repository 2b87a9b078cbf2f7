//! A field whose default is a literal is freed by deinit.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Profile = struct {
    nickname: []const u8 = "guest",

    fn deinit(self: Profile, gpa: Allocator) void {
        gpa.free(self.nickname);
    }
};

test "the default nickname is guest" {
    const gpa = std.testing.allocator;
    const profile: Profile = .{};
    defer profile.deinit(gpa); // expect: invalid-free
    try std.testing.expectEqualStrings("guest", profile.nickname);
}
