//! The arena lives on the heap, so the managed list's allocator stays valid.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Notes = struct {
    arena: *std.heap.ArenaAllocator,
    lines: std.array_list.Managed(u32),

    fn init(gpa: Allocator) !Notes {
        const arena = try gpa.create(std.heap.ArenaAllocator);
        arena.* = .init(gpa);
        return .{ .arena = arena, .lines = .init(arena.allocator()) };
    }

    fn deinit(self: *Notes) void {
        const gpa = self.arena.child_allocator;
        self.arena.deinit();
        gpa.destroy(self.arena);
    }
};

test "a line lives in the arena" {
    var notes = try Notes.init(std.testing.allocator);
    defer notes.deinit();
    try notes.lines.append(1);
    try std.testing.expect(notes.arena.queryCapacity() > 0);
}
