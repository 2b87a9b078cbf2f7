//! A BufSet is filled, counted and dropped.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn distinctWords(gpa: Allocator, text: []const u8) !usize {
    var words = std.BufSet.init(gpa); // expect: missing-deinit
    var it = std.mem.tokenizeScalar(u8, text, ' ');
    while (it.next()) |word| try words.insert(word);
    return words.count();
}

test "repeats count once" {
    try std.testing.expectEqual(2, try distinctWords(std.testing.allocator, "row row boat"));
}
