//! A key that fetchPut finds already there stays the caller's, who frees it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn remember(gpa: Allocator, seen: *std.StringHashMapUnmanaged(void), word: []const u8) !void {
    try seen.ensureUnusedCapacity(gpa, 1);
    const key = try gpa.dupe(u8, word);
    if (seen.fetchPutAssumeCapacity(key, {})) |_| gpa.free(key);
}

test "a word is kept once" {
    const gpa = std.testing.allocator;
    var seen: std.StringHashMapUnmanaged(void) = .empty;
    defer {
        var keys = seen.keyIterator();
        while (keys.next()) |key| gpa.free(key.*);
        seen.deinit(gpa);
    }
    try remember(gpa, &seen, "reed");
    try remember(gpa, &seen, "reed");
    try std.testing.expectEqual(1, seen.count());
}
