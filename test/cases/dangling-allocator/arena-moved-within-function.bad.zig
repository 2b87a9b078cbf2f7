//! An arena is moved into a struct, and the allocator taken before the move is used after it.
const std = @import("std");

const Level = struct { arena: std.heap.ArenaAllocator };

test "tiles live in the level's arena" {
    var arena = std.heap.ArenaAllocator.init(std.testing.allocator);
    const allocator = arena.allocator(); // expect: dangling-allocator
    var level: Level = .{ .arena = arena };
    defer level.arena.deinit();
    const tiles = try allocator.alloc(u8, 100);
    try std.testing.expectEqual(100, tiles.len);
}
