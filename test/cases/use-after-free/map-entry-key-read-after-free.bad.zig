//! A map's key is freed, and then used to remove its entry.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn forget(gpa: Allocator, users: *std.StringHashMapUnmanaged(u32), name: []const u8) bool {
    const key = users.getKey(name) orelse return false;
    gpa.free(key);
    return users.remove(key); // expect: use-after-free
}

test "a user is forgotten" {
    const gpa = std.testing.allocator;
    var users: std.StringHashMapUnmanaged(u32) = .empty;
    defer users.deinit(gpa);
    try users.put(gpa, try gpa.dupe(u8, "mo"), 1);
    try std.testing.expect(forget(gpa, &users, "mo"));
}
