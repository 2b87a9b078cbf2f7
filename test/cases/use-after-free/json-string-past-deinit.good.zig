//! A string of parsed JSON is copied before the parse result is released.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Manifest = struct { name: []const u8 };

fn packageName(gpa: Allocator, json: []const u8) ![]const u8 {
    const parsed = try std.json.parseFromSlice(Manifest, gpa, json, .{ .allocate = .alloc_always });
    defer parsed.deinit();
    return gpa.dupe(u8, parsed.value.name);
}

test "the name is read" {
    const name = try packageName(std.testing.allocator, "{\"name\":\"kelp\"}");
    defer std.testing.allocator.free(name);
    try std.testing.expect(std.mem.eql(u8, "kelp", name));
}
