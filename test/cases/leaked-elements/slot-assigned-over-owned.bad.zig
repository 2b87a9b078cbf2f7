//! An element is overwritten by index while it still owns its memory.
const std = @import("std");

test "the first line is corrected" {
    const gpa = std.testing.allocator;
    var lines: std.ArrayList([]const u8) = .empty;
    defer {
        for (lines.items) |line| gpa.free(line);
        lines.deinit(gpa);
    }
    try lines.append(gpa, try gpa.dupe(u8, "teh end")); // expect: leaked-elements
    const corrected = try gpa.dupe(u8, "the end");
    lines.items[0] = corrected;
    try std.testing.expectEqualStrings("the end", lines.items[0]);
}
