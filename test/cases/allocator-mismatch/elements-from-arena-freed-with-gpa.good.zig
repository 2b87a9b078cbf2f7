//! A list's elements come from an arena, and are left to it.
const std = @import("std");

test "one tag is kept" {
    const gpa = std.testing.allocator;
    var arena = std.heap.ArenaAllocator.init(gpa);
    defer arena.deinit();
    var tags: std.ArrayList([]u8) = .empty;
    defer tags.deinit(gpa);
    try tags.append(gpa, try arena.allocator().dupe(u8, "new"));
}
