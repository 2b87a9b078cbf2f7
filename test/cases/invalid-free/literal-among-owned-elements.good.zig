//! Every element of a list whose elements are freed is a copy.
const std = @import("std");

test "the command has two words" {
    const gpa = std.testing.allocator;
    var argv: std.ArrayList([]const u8) = .empty;
    defer argv.deinit(gpa);
    defer for (argv.items) |arg| gpa.free(arg);
    try argv.ensureUnusedCapacity(gpa, 2);
    argv.appendAssumeCapacity(try gpa.dupe(u8, "sleep"));
    argv.appendAssumeCapacity(try std.fmt.allocPrint(gpa, "{d}", .{5}));
    try std.testing.expectEqual(2, argv.items.len);
}
