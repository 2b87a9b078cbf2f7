//! Scratch memory from a stack-fallback allocator is freed with it, beside a result from the heap.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn reversedWords(gpa: Allocator, text: []const u8) ![]u8 {
    var fallback = std.heap.stackFallback(64, gpa);
    const scratch = fallback.get();
    var words: std.ArrayList([]const u8) = .empty;
    defer words.deinit(scratch);
    var it = std.mem.tokenizeScalar(u8, text, ' ');
    while (it.next()) |word| try words.insert(scratch, 0, word);
    return std.mem.join(gpa, " ", words.items);
}

test "two words swap" {
    const text = try reversedWords(std.testing.allocator, "a b");
    defer std.testing.allocator.free(text);
    try std.testing.expectEqualStrings("b a", text);
}
