//! A catch block returns a fallback value and forgets the copy made before it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn parseOrZero(gpa: Allocator, text: []const u8) !u32 {
    const digits = try std.mem.replaceOwned(u8, gpa, text, ",", ""); // expect: missing-free
    errdefer gpa.free(digits);
    const value = std.fmt.parseInt(u32, digits, 10) catch |err| switch (err) {
        error.InvalidCharacter => return 0,
        else => return err,
    };
    gpa.free(digits);
    return value;
}

test "nonsense counts as zero" {
    try std.testing.expectEqual(0, try parseOrZero(std.testing.allocator, "1,x00"));
}
