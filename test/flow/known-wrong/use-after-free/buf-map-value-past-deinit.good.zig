//! A value borrowed from a BufMap is copied before the map is released.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn shell(gpa: Allocator) ![]const u8 {
    var env = std.BufMap.init(gpa);
    defer env.deinit();
    try env.put("SHELL", "dash");
    return gpa.dupe(u8, env.get("SHELL").?);
}

test "the shell is dash" {
    const name = try shell(std.testing.allocator);
    defer std.testing.allocator.free(name);
    try std.testing.expect(std.mem.eql(u8, "dash", name));
}
