//! The keys of an array hash map are copied before its release.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn unique(gpa: Allocator, values: []const u32) ![]u32 {
    var seen: std.array_hash_map.Auto(u32, void) = .empty;
    defer seen.deinit(gpa);
    for (values) |value| try seen.put(gpa, value, {});
    return gpa.dupe(u32, seen.keys());
}

test "repeats go" {
    const values = try unique(std.testing.allocator, &.{ 4, 4, 5 });
    defer std.testing.allocator.free(values);
    try std.testing.expect(std.mem.eql(u32, &.{ 4, 5 }, values));
}
