//! The values of a local map are freed through lookups and removals rather than one loop.
const std = @import("std");

test "each value is freed by its key" {
    const gpa = std.testing.allocator;
    var notes = std.AutoHashMap(u8, []u8).init(gpa);
    defer notes.deinit();
    try notes.put(1, try gpa.dupe(u8, "one"));
    try notes.put(2, try gpa.dupe(u8, "two"));
    try notes.put(3, try gpa.dupe(u8, "three"));
    gpa.free(notes.get(1).?);
    try notes.put(1, try gpa.dupe(u8, "uno"));
    gpa.free(notes.fetchRemove(2).?.value);
    try std.testing.expectEqualStrings("three", notes.get(3).?);
    for ([_]u8{ 1, 3 }) |key| gpa.free(notes.get(key).?);
}
