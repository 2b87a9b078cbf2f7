//! A map's entry is removed, and then its key is freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn forget(gpa: Allocator, users: *std.StringHashMapUnmanaged(u32), name: []const u8) bool {
    const key = users.getKey(name) orelse return false;
    defer gpa.free(key);
    return users.remove(key);
}

test "a user is forgotten" {
    const gpa = std.testing.allocator;
    var users: std.StringHashMapUnmanaged(u32) = .empty;
    defer users.deinit(gpa);
    try users.put(gpa, try gpa.dupe(u8, "mo"), 1);
    try std.testing.expect(forget(gpa, &users, "mo"));
}
