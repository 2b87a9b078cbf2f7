//! Lists that start empty as map values and grow in place are never released.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn largestGroup(gpa: Allocator, words: []const []const u8) !usize {
    var groups: std.array_hash_map.Auto(usize, std.ArrayList([]const u8)) = .empty;
    defer groups.deinit(gpa);
    var largest: usize = 0;
    for (words) |word| {
        const entry = try groups.getOrPutValue(gpa, word.len, .empty);
        try entry.value_ptr.append(gpa, word); // expect: leaked-elements
        largest = @max(largest, entry.value_ptr.items.len);
    }
    return largest;
}

test "two words have three letters" {
    try std.testing.expectEqual(2, try largestGroup(std.testing.allocator, &.{ "ash", "elm", "pine" }));
}
