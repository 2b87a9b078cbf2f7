//! A tokenizer over the caller's text is returned.
const std = @import("std");

const Words = std.mem.TokenIterator(u8, .any);

fn words(text: []const u8) Words {
    return std.mem.tokenizeAny(u8, text, " ,");
}

test "a comma ends a word" {
    var it = words("yes,no");
    try std.testing.expect(std.mem.eql(u8, "yes", it.next().?));
}
