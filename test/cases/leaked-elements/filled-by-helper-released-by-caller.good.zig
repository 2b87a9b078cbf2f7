//! The caller frees the copies that a helper appended.
const std = @import("std");
const Allocator = std.mem.Allocator;

test "three labels" {
    const gpa = std.testing.allocator;
    var labels: std.ArrayList([]u8) = .empty;
    defer labels.deinit(gpa);
    defer for (labels.items) |label| gpa.free(label);
    try addLabels(gpa, &labels, 3);
    try std.testing.expectEqual(3, labels.items.len);
}

fn addLabels(gpa: Allocator, labels: *std.ArrayList([]u8), count: usize) !void {
    try labels.ensureUnusedCapacity(gpa, count);
    for (0..count) |n| labels.appendAssumeCapacity(try std.fmt.allocPrint(gpa, "L{d}", .{n}));
}
