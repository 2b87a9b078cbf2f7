//! A tokenizer walks a copy of the bytes while the list grows.
const std = @import("std");

test "the second word follows the first" {
    const gpa = std.testing.allocator;
    var text: std.ArrayList(u8) = .empty;
    defer text.deinit(gpa);
    try text.appendSlice(gpa, "red green");
    const copy = try gpa.dupe(u8, text.items);
    defer gpa.free(copy);
    var words = std.mem.tokenizeScalar(u8, copy, ' ');
    _ = words.next();
    try text.appendNTimes(gpa, '.', 9000);
    try std.testing.expect(std.mem.eql(u8, "green", words.next().?));
}
