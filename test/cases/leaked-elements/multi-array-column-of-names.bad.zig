//! A MultiArrayList with a column of copied names is released without freeing them.
const std = @import("std");

const Runner = struct { name: []u8, bib: u16 };

test "a runner is entered" {
    const gpa = std.testing.allocator;
    var runners: std.MultiArrayList(Runner) = .empty;
    defer runners.deinit(gpa);
    try runners.append(gpa, .{ .name = try gpa.dupe(u8, "Ines"), .bib = 4 }); // expect: leaked-elements
    try std.testing.expectEqual(4, runners.items(.bib)[0]);
}
