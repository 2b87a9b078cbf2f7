//! A tokenizer over a list's bytes is advanced after the list grew.
const std = @import("std");

test "the second word follows the first" {
    const gpa = std.testing.allocator;
    var text: std.ArrayList(u8) = .empty;
    defer text.deinit(gpa);
    try text.appendSlice(gpa, "red green");
    var words = std.mem.tokenizeScalar(u8, text.items, ' ');
    _ = words.next();
    try text.appendNTimes(gpa, '.', 9000);
    try std.testing.expect(std.mem.eql(u8, "green", words.next().?)); // expect: stale-pointer
}
