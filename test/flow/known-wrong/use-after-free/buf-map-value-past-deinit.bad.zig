//! A value borrowed from a BufMap is returned past the map's deferred release.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn shell(gpa: Allocator) ![]const u8 {
    var env = std.BufMap.init(gpa);
    defer env.deinit();
    try env.put("SHELL", "dash");
    return env.get("SHELL").?; // expect: use-after-free
}

test "the shell is dash" {
    const name = try shell(std.testing.allocator);
    try std.testing.expect(std.mem.eql(u8, "dash", name));
}
