//! One string of a list is copied before a defer frees all of them.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn lastLabel(gpa: Allocator, count: usize) ![]u8 {
    var labels: std.ArrayList([]u8) = try .initCapacity(gpa, count);
    defer {
        for (labels.items) |label| gpa.free(label);
        labels.deinit(gpa);
    }
    for (0..count) |n| labels.appendAssumeCapacity(try std.fmt.allocPrint(gpa, "L{d}", .{n}));
    return gpa.dupe(u8, labels.items[count - 1]);
}

test "the last of two" {
    const label = try lastLabel(std.testing.allocator, 2);
    defer std.testing.allocator.free(label);
    try std.testing.expect(std.mem.eql(u8, "L1", label));
}
