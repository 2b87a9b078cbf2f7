//! Plain values copied out of std's owners stay good after those are released.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Size = struct { width: u32, height: u32 };

fn parseSize(gpa: Allocator, json: []const u8) !Size {
    const parsed = try std.json.parseFromSlice(Size, gpa, json, .{});
    defer parsed.deinit();
    return parsed.value;
}

fn lookUp(gpa: Allocator, key: []const u8) !?[]const u8 {
    var table = std.StringHashMap([]const u8).init(gpa);
    defer table.deinit();
    try table.put("tea", "green");
    return table.get(key);
}

test "values outlive their containers" {
    const size = try parseSize(std.testing.allocator, "{\"width\":2,\"height\":3}");
    try std.testing.expectEqual(3, size.height);
    try std.testing.expectEqualStrings("green", (try lookUp(std.testing.allocator, "tea")).?);
}
