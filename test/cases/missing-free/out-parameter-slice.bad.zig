//! A slice that a function stored through an out-parameter is never freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn describe(gpa: Allocator, code: u8, message: *[]u8) !bool {
    message.* = try std.fmt.allocPrint(gpa, "status {d}", .{code});
    return code == 0;
}

test "zero is success" {
    var message: []u8 = undefined;
    const ok = try describe(std.testing.allocator, 0, &message); // expect: missing-free
    try std.testing.expect(ok);
}
