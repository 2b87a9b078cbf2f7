//! The copy of a key leaks when the copy of its value fails.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Headers = std.array_hash_map.String([]const u8);

fn add(gpa: Allocator, headers: *Headers, name: []const u8, value: []const u8) !void {
    try headers.ensureUnusedCapacity(gpa, 1);
    const key = try gpa.dupe(u8, name); // expect: missing-errdefer
    headers.putAssumeCapacityNoClobber(key, try gpa.dupe(u8, value));
}

fn roundTrip(gpa: Allocator) !void {
    var headers: Headers = .empty;
    defer headers.deinit(gpa);
    try add(gpa, &headers, "host", "here");
    for (headers.keys(), headers.values()) |key, value| {
        gpa.free(key);
        gpa.free(value);
    }
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, roundTrip, .{});
}
