//! A string of parsed JSON is returned past the deferred release of the parse result.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Manifest = struct { name: []const u8 };

fn packageName(gpa: Allocator, json: []const u8) ![]const u8 {
    const parsed = try std.json.parseFromSlice(Manifest, gpa, json, .{ .allocate = .alloc_always });
    defer parsed.deinit();
    return parsed.value.name; // expect: use-after-free
}

test "the name is read" {
    const name = try packageName(std.testing.allocator, "{\"name\":\"kelp\"}");
    try std.testing.expect(std.mem.eql(u8, "kelp", name));
}
