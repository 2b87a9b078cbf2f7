//! Each step frees its input or returns it, so only the last result is left to free.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn ensureSlash(gpa: Allocator, path: []u8) ![]u8 {
    if (std.mem.endsWith(u8, path, "/")) return path;
    defer gpa.free(path);
    return std.mem.concat(gpa, u8, &.{ path, "/" });
}

fn extend(gpa: Allocator, path: []u8, name: []const u8) ![]u8 {
    errdefer gpa.free(path);
    const len = path.len;
    const longer = try gpa.realloc(path, len + name.len);
    @memcpy(longer[len..], name);
    return longer;
}

fn build(gpa: Allocator) !void {
    var path = try ensureSlash(gpa, try gpa.dupe(u8, "var"));
    for ([_][]const u8{ "log/", "app" }) |name| path = try ensureSlash(gpa, try extend(gpa, path, name));
    gpa.free(path);
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, build, .{});
}
