//! An optional is set to null when its slice is handed over, which disarms the defer.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn longest(gpa: Allocator, words: []const []const u8) !?[]u8 {
    var best: ?[]u8 = null;
    defer if (best) |word| gpa.free(word);
    for (words) |word| {
        if (best != null and best.?.len >= word.len) continue;
        const copy = try gpa.dupe(u8, word);
        if (best) |old| gpa.free(old);
        best = copy;
    }
    const result = best;
    best = null;
    return result;
}

test "the longest word is kept" {
    const word = (try longest(std.testing.allocator, &.{ "a", "abc", "ab" })).?;
    defer std.testing.allocator.free(word);
    try std.testing.expectEqualStrings("abc", word);
}
