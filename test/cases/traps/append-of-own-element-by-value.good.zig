//! The argument of append is read from the list before the list grows.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn fibonacci(gpa: Allocator, count: usize) ![]u64 {
    var terms: std.ArrayList(u64) = .empty;
    errdefer terms.deinit(gpa);
    try terms.appendSlice(gpa, &.{ 1, 1 });
    while (terms.items.len < count) {
        const tail = terms.items[terms.items.len - 2 ..];
        try terms.append(gpa, tail[0] + tail[1]);
    }
    return terms.toOwnedSlice(gpa);
}

test "the tenth term" {
    const terms = try fibonacci(std.testing.allocator, 40);
    defer std.testing.allocator.free(terms);
    try std.testing.expectEqual(55, terms[9]);
}
