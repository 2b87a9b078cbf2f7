//! A defer frees the variable that realloc's result is assigned to.
const std = @import("std");

test "the table grows" {
    const gpa = std.testing.allocator;
    var table = try gpa.alloc(u32, 2);
    defer gpa.free(table);
    table = try gpa.realloc(table, 9000);
}
