//! A second variable is advanced, and the whole slice is freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn countAfterSign(gpa: Allocator, number: i32) !usize {
    const whole = try std.fmt.allocPrint(gpa, "{d}", .{number});
    defer gpa.free(whole);
    var text = whole;
    if (text[0] == '-') text = text[1..];
    return text.len;
}

test "the sign is not a digit" {
    try std.testing.expectEqual(2, try countAfterSign(std.testing.allocator, -42));
}
