//! move empties a map, so the deferred deinit leaves the returned one alone.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn lengths(gpa: Allocator, words: []const []const u8) !std.StringHashMapUnmanaged(usize) {
    var map: std.StringHashMapUnmanaged(usize) = .empty;
    defer map.deinit(gpa);
    for (words) |word| try map.put(gpa, word, word.len);
    return map.move();
}

test "a word's length is found" {
    var map = try lengths(std.testing.allocator, &.{"fern"});
    defer map.deinit(std.testing.allocator);
    try std.testing.expectEqual(4, map.get("fern"));
}
