//! The tokens that own a string free it before the list is released.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Token = union(enum) { comma, word: []u8 };

fn countTokens(gpa: Allocator, parts: []const []const u8) !usize {
    var tokens: std.ArrayList(Token) = try .initCapacity(gpa, parts.len);
    defer tokens.deinit(gpa);
    defer for (tokens.items) |token| switch (token) {
        .comma => {},
        .word => |text| gpa.free(text),
    };
    for (parts) |part| {
        const token: Token = if (part[0] == ',') .comma else .{ .word = try gpa.dupe(u8, part) };
        tokens.appendAssumeCapacity(token);
    }
    return tokens.items.len;
}

test "a word and a comma" {
    try std.testing.expectEqual(2, try countTokens(std.testing.allocator, &.{ "so", "," }));
}
