//! A literal is appended to a list whose elements are all freed.
const std = @import("std");

test "the command has two words" {
    const gpa = std.testing.allocator;
    var argv: std.ArrayList([]const u8) = .empty;
    defer argv.deinit(gpa);
    defer for (argv.items) |arg| gpa.free(arg); // expect: invalid-free
    try argv.ensureUnusedCapacity(gpa, 2);
    argv.appendAssumeCapacity("sleep");
    argv.appendAssumeCapacity(try std.fmt.allocPrint(gpa, "{d}", .{5}));
    try std.testing.expectEqual(2, argv.items.len);
}
