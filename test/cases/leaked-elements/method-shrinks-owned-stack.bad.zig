//! deinit frees every element, and another method cuts the list short without freeing any.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Undo = struct {
    gpa: Allocator,
    states: std.ArrayList([]u8) = .empty,

    fn deinit(self: *Undo) void {
        for (self.states.items) |state| self.gpa.free(state);
        self.states.deinit(self.gpa);
    }

    fn save(self: *Undo, state: []const u8) !void {
        const copy = try self.gpa.dupe(u8, state);
        errdefer self.gpa.free(copy);
        try self.states.append(self.gpa, copy); // expect: leaked-elements
    }

    fn rewind(self: *Undo, count: usize) void {
        self.states.shrinkRetainingCapacity(count);
    }
};

test "a rewind drops later states" {
    var undo: Undo = .{ .gpa = std.testing.allocator };
    defer undo.deinit();
    try undo.save("a");
    try undo.save("ab");
    undo.rewind(1);
}
