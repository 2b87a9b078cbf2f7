//! A slice variable is advanced past its start, and a defer frees what is left.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn countAfterSign(gpa: Allocator, number: i32) !usize {
    var text = try std.fmt.allocPrint(gpa, "{d}", .{number});
    defer gpa.free(text); // expect: invalid-free
    if (text[0] == '-') text = text[1..];
    return text.len;
}

test "the sign is not a digit" {
    try std.testing.expectEqual(2, try countAfterSign(std.testing.allocator, -42));
}
