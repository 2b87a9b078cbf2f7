//! A filter frees the elements that it drops, moves the others down, and shrinks the list.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn dropShort(gpa: Allocator, words: *std.ArrayList([]u8)) void {
    var kept: usize = 0;
    for (words.items) |word| {
        if (word.len < 3) {
            gpa.free(word);
            continue;
        }
        words.items[kept] = word;
        kept += 1;
    }
    words.shrinkRetainingCapacity(kept);
}

test "short words go" {
    const gpa = std.testing.allocator;
    var words: std.ArrayList([]u8) = try .initCapacity(gpa, 3);
    defer words.deinit(gpa);
    defer for (words.items) |word| gpa.free(word);
    for ([_][]const u8{ "an", "old", "oak" }) |word| words.appendAssumeCapacity(try gpa.dupe(u8, word));
    dropShort(gpa, &words);
    try std.testing.expectEqualStrings("old", words.items[0]);
}
