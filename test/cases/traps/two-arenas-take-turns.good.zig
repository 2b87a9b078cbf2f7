//! Two arenas are swapped each round, and only the one with the older data is reset.
const std = @import("std");

test "each round reads the last one's text" {
    var arenas: [2]std.heap.ArenaAllocator = @splat(.init(std.testing.allocator));
    defer for (&arenas) |*arena| arena.deinit();
    var text: []const u8 = "x";
    for (0..4) |round| {
        const arena = &arenas[round % 2];
        _ = arena.reset(.retain_capacity);
        text = try std.mem.concat(arena.allocator(), u8, &.{ text, "y" });
    }
    try std.testing.expectEqualStrings("xyyyy", text);

    var front = std.heap.ArenaAllocator.init(std.testing.allocator);
    defer front.deinit();
    var back = std.heap.ArenaAllocator.init(std.testing.allocator);
    defer back.deinit();
    for (0..3) |_| {
        _ = back.reset(.retain_capacity);
        text = try back.allocator().dupe(u8, text);
        std.mem.swap(std.heap.ArenaAllocator, &front, &back);
    }
    try std.testing.expectEqualStrings("xyyyy", text);
}
