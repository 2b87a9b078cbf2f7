//! A catch block leaves the freeing to the errdefer.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn checkedCopy(gpa: Allocator, digits: []const u8) ![]u8 {
    const copy = try gpa.dupe(u8, digits);
    errdefer gpa.free(copy);
    _ = std.fmt.parseInt(u32, copy, 10) catch {
        return error.NotANumber;
    };
    return copy;
}

test "letters are refused" {
    try std.testing.expectError(error.NotANumber, checkedCopy(std.testing.allocator, "abc"));
}
