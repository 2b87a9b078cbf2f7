//! The copied keys of a local set are freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn distinct(gpa: Allocator, words: []const []const u8) !usize {
    var seen: std.StringHashMapUnmanaged(void) = .empty;
    defer seen.deinit(gpa);
    defer {
        var keys = seen.keyIterator();
        while (keys.next()) |key| gpa.free(key.*);
    }
    for (words) |word| {
        const lower = try std.ascii.allocLowerString(gpa, word);
        errdefer gpa.free(lower);
        const entry = try seen.getOrPut(gpa, lower);
        if (entry.found_existing) gpa.free(lower);
    }
    return seen.count();
}

test "case does not matter" {
    try std.testing.expectEqual(1, try distinct(std.testing.allocator, &.{ "a", "A" }));
}
