//! A helper appends copies to the caller's list, and the caller releases only the list.
const std = @import("std");
const Allocator = std.mem.Allocator;

test "three labels" {
    const gpa = std.testing.allocator;
    var labels: std.ArrayList([]u8) = .empty;
    defer labels.deinit(gpa);
    try addLabels(gpa, &labels, 3); // expect: leaked-elements
    try std.testing.expectEqual(3, labels.items.len);
}

fn addLabels(gpa: Allocator, labels: *std.ArrayList([]u8), count: usize) !void {
    try labels.ensureUnusedCapacity(gpa, count);
    for (0..count) |n| labels.appendAssumeCapacity(try std.fmt.allocPrint(gpa, "L{d}", .{n}));
}
