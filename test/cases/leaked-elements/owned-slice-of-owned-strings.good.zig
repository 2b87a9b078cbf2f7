//! The caller frees each word and then the slice.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn words(gpa: Allocator, text: []const u8) ![][]u8 {
    var list: std.ArrayList([]u8) = .empty;
    errdefer {
        for (list.items) |word| gpa.free(word);
        list.deinit(gpa);
    }
    var it = std.mem.tokenizeScalar(u8, text, ' ');
    while (it.next()) |word| {
        try list.ensureUnusedCapacity(gpa, 1);
        list.appendAssumeCapacity(try gpa.dupe(u8, word));
    }
    return list.toOwnedSlice(gpa);
}

test "three words" {
    const gpa = std.testing.allocator;
    const found = try words(gpa, "to be fair");
    defer gpa.free(found);
    defer for (found) |word| gpa.free(word);
    try std.testing.expectEqual(3, found.len);
}
