//! A search loop frees its key when it finds it, and its else branch does not.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn position(gpa: Allocator, names: []const []const u8, name: []const u8) !usize {
    const key = try std.ascii.allocLowerString(gpa, name); // expect: missing-free
    return for (names, 0..) |each, index| {
        if (!std.mem.eql(u8, each, key)) continue;
        gpa.free(key);
        break index;
    } else names.len;
}

test "an unknown name is past the end" {
    try std.testing.expectEqual(1, try position(std.testing.allocator, &.{"ada"}, "Bob"));
}
