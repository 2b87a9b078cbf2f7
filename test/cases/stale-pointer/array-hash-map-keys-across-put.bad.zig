//! The keys of an array hash map are read after more were put in.
const std = @import("std");

test "the first key stays first" {
    const gpa = std.testing.allocator;
    var squares: std.array_hash_map.Auto(u64, u64) = .empty;
    defer squares.deinit(gpa);
    try squares.put(gpa, 1, 1);
    const keys = squares.keys();
    for (2..3000) |n| try squares.put(gpa, n, n * n);
    try std.testing.expectEqual(1, keys[0]); // expect: stale-pointer
}
