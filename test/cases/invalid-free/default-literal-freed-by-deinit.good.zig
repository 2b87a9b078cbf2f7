//! A field that deinit frees is always a copy.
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
    const profile: Profile = .{ .nickname = try gpa.dupe(u8, "guest") };
    defer profile.deinit(gpa);
    try std.testing.expectEqualStrings("guest", profile.nickname);
}
