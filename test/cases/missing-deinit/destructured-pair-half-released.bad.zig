//! A function returns two lists in a tuple, and the caller releases only the first.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Numbers = std.ArrayList(i32);

fn partition(gpa: Allocator, readings: []const i32) !struct { Numbers, Numbers } {
    var frost: Numbers = .empty;
    errdefer frost.deinit(gpa);
    var thaw: Numbers = .empty;
    errdefer thaw.deinit(gpa);
    for (readings) |reading| {
        const side = if (reading < 0) &frost else &thaw;
        try side.append(gpa, reading);
    }
    return .{ frost, thaw };
}

test "one night of frost" {
    const gpa = std.testing.allocator;
    var frost, var thaw = try partition(gpa, &.{ 3, -2, 5 }); // expect: missing-deinit
    defer frost.deinit(gpa);
    try std.testing.expectEqual(1, frost.items.len);
    try std.testing.expectEqual(5, thaw.pop());
}
