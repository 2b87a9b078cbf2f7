//! The clean-up frees both strings of each element.
const std = @import("std");

const Pair = struct { key: []u8, value: []u8 };

test "one pair is parsed" {
    const gpa = std.testing.allocator;
    var pairs: std.ArrayList(Pair) = .empty;
    defer {
        for (pairs.items) |pair| {
            gpa.free(pair.key);
            gpa.free(pair.value);
        }
        pairs.deinit(gpa);
    }
    const pair: Pair = .{ .key = try gpa.dupe(u8, "a"), .value = try gpa.dupe(u8, "1") };
    try pairs.append(gpa, pair);
}
