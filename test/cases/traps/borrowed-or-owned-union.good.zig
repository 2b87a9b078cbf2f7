//! A union says whether its string is borrowed or owned, and deinit frees only the owned one.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Text = union(enum) {
    borrowed: []const u8,
    owned: []u8,

    fn bytes(self: Text) []const u8 {
        return switch (self) {
            inline else => |slice| slice,
        };
    }

    fn deinit(self: Text, gpa: Allocator) void {
        if (self == .owned) gpa.free(self.owned);
    }
};

fn plural(gpa: Allocator, noun: []const u8, count: u32) !Text {
    if (count == 1) return .{ .borrowed = noun };
    return .{ .owned = try std.mem.concat(gpa, u8, &.{ noun, "s" }) };
}

test "one cat, two cats" {
    for ([_]u32{ 1, 2 }, [_][]const u8{ "cat", "cats" }) |count, expected| {
        const text = try plural(std.testing.allocator, "cat", count);
        defer text.deinit(std.testing.allocator);
        try std.testing.expectEqualStrings(expected, text.bytes());
    }
}
