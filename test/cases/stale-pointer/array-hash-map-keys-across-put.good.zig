//! The keys of an array hash map are taken after more were put in.
const std = @import("std");

test "the first key stays first" {
    const gpa = std.testing.allocator;
    var squares: std.array_hash_map.Auto(u64, u64) = .empty;
    defer squares.deinit(gpa);
    try squares.put(gpa, 1, 1);
    for (2..3000) |n| try squares.put(gpa, n, n * n);
    const keys = squares.keys();
    try std.testing.expectEqual(1, keys[0]);
}
