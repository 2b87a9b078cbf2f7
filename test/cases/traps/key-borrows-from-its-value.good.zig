//! A map's key is the name inside its value, so freeing the value frees the key.
const std = @import("std");
const Allocator = std.mem.Allocator;

const User = struct { name: []u8, visits: u32 = 0 };

const Directory = struct {
    gpa: Allocator,
    users: std.array_hash_map.String(User) = .empty,

    fn deinit(self: *Directory) void {
        for (self.users.values()) |user| self.gpa.free(user.name);
        self.users.deinit(self.gpa);
    }

    fn add(self: *Directory, name: []const u8) !void {
        if (self.users.contains(name)) return error.Taken;
        const copy = try self.gpa.dupe(u8, name);
        errdefer self.gpa.free(copy);
        try self.users.put(self.gpa, copy, .{ .name = copy });
    }

    fn remove(self: *Directory, name: []const u8) void {
        const user = self.users.get(name) orelse return;
        _ = self.users.swapRemove(name);
        self.gpa.free(user.name);
    }
};

test "a user comes and goes" {
    var directory: Directory = .{ .gpa = std.testing.allocator };
    defer directory.deinit();
    try directory.add("kim");
    try directory.add("lee");
    directory.remove("kim");
    try std.testing.expectEqual(1, directory.users.count());
}
