//! toOwnedSlice of a MultiArrayList hands its buffer to a slice with a deinit of its own.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Token = struct { tag: u8, start: u32 };
const Tokens = std.MultiArrayList(Token);

fn scan(gpa: Allocator, source: []const u8) !Tokens.Slice {
    var tokens: Tokens = .empty;
    defer tokens.deinit(gpa);
    for (source, 0..) |tag, start| try tokens.append(gpa, .{ .tag = tag, .start = @intCast(start) });
    return tokens.toOwnedSlice();
}

test "each byte is a token" {
    var tokens = try scan(std.testing.allocator, "a+b");
    defer tokens.deinit(std.testing.allocator);
    try std.testing.expectEqualStrings("a+b", tokens.items(.tag));
}
