//! Results are copied out of a scratch arena, as values or with the caller's allocator.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Summary = struct { longest: []u8, count: usize };

fn summarise(gpa: Allocator, text: []const u8) !Summary {
    var arena = std.heap.ArenaAllocator.init(gpa);
    defer arena.deinit();
    var words: std.ArrayList([]const u8) = .empty;
    var it = std.mem.tokenizeScalar(u8, try std.ascii.allocLowerString(arena.allocator(), text), ' ');
    var longest: []const u8 = "";
    while (it.next()) |word| {
        try words.append(arena.allocator(), word);
        if (word.len > longest.len) longest = word;
    }
    return .{ .longest = try gpa.dupe(u8, longest), .count = words.items.len };
}

fn magicOf(gpa: Allocator, text: []const u8) ![4]u8 {
    const upper = try std.ascii.allocUpperString(gpa, text);
    defer gpa.free(upper);
    return upper[0..4].*;
}

test "copies outlive their sources" {
    const summary = try summarise(std.testing.allocator, "A Long way");
    defer std.testing.allocator.free(summary.longest);
    try std.testing.expectEqualStrings("LONG", &try magicOf(std.testing.allocator, summary.longest));
}
