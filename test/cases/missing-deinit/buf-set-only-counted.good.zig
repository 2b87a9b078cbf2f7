//! A BufSet is released, and its copies of the strings with it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn distinctWords(gpa: Allocator, text: []const u8) !usize {
    var words = std.BufSet.init(gpa);
    defer words.deinit();
    var it = std.mem.tokenizeScalar(u8, text, ' ');
    while (it.next()) |word| try words.insert(word);
    return words.count();
}

test "repeats count once" {
    try std.testing.expectEqual(2, try distinctWords(std.testing.allocator, "row row boat"));
}
