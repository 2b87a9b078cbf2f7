//! A tokenizer over a scratch copy is returned past the deferred free.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Words = std.mem.TokenIterator(u8, .any);

fn words(gpa: Allocator, text: []const u8) !Words {
    const spaced = try std.mem.replaceOwned(u8, gpa, text, ",", " ");
    defer gpa.free(spaced);
    return std.mem.tokenizeAny(u8, spaced, " "); // expect: use-after-free
}

test "a comma ends a word" {
    var it = try words(std.testing.allocator, "yes,no");
    try std.testing.expect(std.mem.eql(u8, "yes", it.next().?));
}
