//! A managed list is made on a local arena, and both are returned in a struct.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Notes = struct {
    arena: std.heap.ArenaAllocator,
    lines: std.array_list.Managed(u32),

    fn init(gpa: Allocator) !Notes {
        var arena = std.heap.ArenaAllocator.init(gpa);
        return .{ .arena = arena, .lines = .init(arena.allocator()) }; // expect: dangling-allocator
    }

    fn deinit(self: *Notes) void {
        self.arena.deinit();
    }
};

test "a line lives in the arena" {
    var notes = try Notes.init(std.testing.allocator);
    defer notes.deinit();
    try notes.lines.append(1);
    try std.testing.expect(notes.arena.queryCapacity() > 0);
}
