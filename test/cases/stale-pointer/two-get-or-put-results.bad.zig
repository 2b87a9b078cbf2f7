//! The first of two getOrPut results is written after the second may have grown the map.
const std = @import("std");

fn link(degrees: *std.AutoHashMap(usize, u32), from: usize, to: usize) !void {
    const source = try degrees.getOrPutValue(from, 0);
    const target = try degrees.getOrPutValue(to, 0);
    source.value_ptr.* += 1; // expect: stale-pointer
    target.value_ptr.* += 1;
}

test "every end of an edge is counted" {
    var degrees = std.AutoHashMap(usize, u32).init(std.testing.allocator);
    defer degrees.deinit();
    try degrees.put(0, 0);
    for (1..100) |node| try link(&degrees, node, node + 100);
    for (1..100) |node| try std.testing.expectEqual(1, degrees.get(node));
}
