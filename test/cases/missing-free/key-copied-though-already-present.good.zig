//! A copied key is freed when the map already had it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn count(gpa: Allocator, counts: *std.StringHashMapUnmanaged(u32), word: []const u8) !void {
    const key = try std.ascii.allocLowerString(gpa, word);
    errdefer gpa.free(key);
    const entry = try counts.getOrPut(gpa, key);
    if (entry.found_existing) {
        gpa.free(key);
        entry.value_ptr.* += 1;
    } else {
        entry.value_ptr.* = 1;
    }
}

test "case does not matter" {
    const gpa = std.testing.allocator;
    var counts: std.StringHashMapUnmanaged(u32) = .empty;
    defer {
        var keys = counts.keyIterator();
        while (keys.next()) |key| gpa.free(key.*);
        counts.deinit(gpa);
    }
    try count(gpa, &counts, "Oak");
    try count(gpa, &counts, "OAK");
    try std.testing.expectEqual(2, counts.get("oak"));
}
