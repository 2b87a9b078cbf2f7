//! A search key is freed by defer.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn position(gpa: Allocator, names: []const []const u8, name: []const u8) !usize {
    const key = try std.ascii.allocLowerString(gpa, name);
    defer gpa.free(key);
    return for (names, 0..) |each, index| {
        if (!std.mem.eql(u8, each, key)) continue;
        break index;
    } else names.len;
}

test "an unknown name is past the end" {
    try std.testing.expectEqual(1, try position(std.testing.allocator, &.{"ada"}, "Bob"));
}
