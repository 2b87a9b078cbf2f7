//! A defer frees the slice that realloc has already replaced.
const std = @import("std");

test "the table grows" {
    const gpa = std.testing.allocator;
    const table = try gpa.alloc(u32, 2);
    defer gpa.free(table); // expect: double-free|use-after-free
    const larger = try gpa.realloc(table, 9000);
    defer gpa.free(larger);
}
