//! One string of a list is returned, and a defer frees all of them.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn lastLabel(gpa: Allocator, count: usize) ![]u8 {
    var labels: std.ArrayList([]u8) = try .initCapacity(gpa, count);
    defer {
        for (labels.items) |label| gpa.free(label);
        labels.deinit(gpa);
    }
    for (0..count) |n| labels.appendAssumeCapacity(try std.fmt.allocPrint(gpa, "L{d}", .{n}));
    return labels.items[count - 1]; // expect: use-after-free
}

test "the last of two" {
    const label = try lastLabel(std.testing.allocator, 2);
    try std.testing.expect(std.mem.eql(u8, "L1", label));
}
