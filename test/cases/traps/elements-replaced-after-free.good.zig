//! Each element is freed and replaced through a pointer capture, and two are swapped.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn shoutAll(gpa: Allocator, words: [][]u8) !void {
    for (words) |*word| {
        const upper = try std.ascii.allocUpperString(gpa, word.*);
        gpa.free(word.*);
        word.* = upper;
    }
}

test "words are replaced and swapped" {
    const gpa = std.testing.allocator;
    var words: std.ArrayList([]u8) = .empty;
    defer words.deinit(gpa);
    defer for (words.items) |word| gpa.free(word);
    try words.append(gpa, try gpa.dupe(u8, "up"));
    try words.append(gpa, try gpa.dupe(u8, "down"));
    try shoutAll(gpa, words.items);
    const first = words.items[0];
    words.items[0] = words.items[1];
    words.items[1] = first;
    gpa.free(words.items[0]);
    words.items[0] = try gpa.dupe(u8, "left");
    try std.testing.expectEqualStrings("UP", words.items[1]);
}
