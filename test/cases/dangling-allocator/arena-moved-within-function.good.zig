//! The allocator is taken after the arena was moved into a struct.
const std = @import("std");

const Level = struct { arena: std.heap.ArenaAllocator };

test "tiles live in the level's arena" {
    const arena = std.heap.ArenaAllocator.init(std.testing.allocator);
    var level: Level = .{ .arena = arena };
    defer level.arena.deinit();
    const allocator = level.arena.allocator();
    const tiles = try allocator.alloc(u8, 100);
    try std.testing.expectEqual(100, tiles.len);
}
