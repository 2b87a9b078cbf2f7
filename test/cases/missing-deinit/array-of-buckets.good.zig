//! The lists in a local array are released by a deferred loop.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn fullestBucket(gpa: Allocator, keys: []const u32) !usize {
    var buckets: [4]std.ArrayList(u32) = @splat(.empty);
    defer for (&buckets) |*bucket| bucket.deinit(gpa);
    for (keys) |key| try buckets[key % 4].append(gpa, key);
    var fullest: usize = 0;
    for (buckets) |bucket| fullest = @max(fullest, bucket.items.len);
    return fullest;
}

test "two keys collide" {
    try std.testing.expectEqual(2, try fullestBucket(std.testing.allocator, &.{ 1, 5, 2 }));
}
