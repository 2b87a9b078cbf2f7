//! allocatedSlice is the whole allocation, so it may be freed, and so may a full re-slice.
const std = @import("std");

test "whole allocations under other names" {
    const gpa = std.testing.allocator;
    var list: std.ArrayList(u8) = .empty;
    try list.appendSlice(gpa, "abc");
    gpa.free(list.allocatedSlice());

    const block = try gpa.alloc(u8, 8);
    gpa.free(block[0..block.len]);

    const c_string: [*:0]u8 = (try gpa.dupeZ(u8, "abc")).ptr;
    gpa.free(std.mem.span(c_string));

    const plain: []u8 = try gpa.dupeZ(u8, "abc");
    gpa.free(plain.ptr[0 .. plain.len + 1]);
}
