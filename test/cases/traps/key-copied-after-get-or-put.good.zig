//! A borrowed key is replaced by a copy when getOrPut made a new entry, and the entry goes if that fails.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn bump(gpa: Allocator, counts: *std.StringHashMapUnmanaged(u32), number: u32) !void {
    const scratch = try std.fmt.allocPrint(gpa, "#{d}", .{number});
    defer gpa.free(scratch);
    const entry = try counts.getOrPut(gpa, scratch);
    if (!entry.found_existing) {
        errdefer counts.removeByPtr(entry.key_ptr);
        entry.key_ptr.* = try gpa.dupe(u8, scratch);
        entry.value_ptr.* = 0;
    }
    entry.value_ptr.* += 1;
}

test "a number is counted twice" {
    const gpa = std.testing.allocator;
    var counts: std.StringHashMapUnmanaged(u32) = .empty;
    defer {
        var keys = counts.keyIterator();
        while (keys.next()) |key| gpa.free(key.*);
        counts.deinit(gpa);
    }
    try bump(gpa, &counts, 4);
    try bump(gpa, &counts, 4);
    try std.testing.expectEqual(2, counts.get("#4"));
}
