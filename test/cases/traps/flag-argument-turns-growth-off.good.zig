//! A callee appends only when its flag is set, and the caller that holds a pointer passes false.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Tape = struct {
    cells: std.ArrayList(u8) = .empty,

    fn read(self: *Tape, gpa: Allocator, index: usize, extend: bool) !u8 {
        if (extend) try self.cells.append(gpa, 0);
        return if (index < self.cells.items.len) self.cells.items[index] else 0;
    }

    fn addToFirst(self: *Tape, gpa: Allocator, index: usize) !void {
        const first = &self.cells.items[0];
        const value = try self.read(gpa, index, false);
        first.* += value + 1;
    }
};

test "the first cell grows by one" {
    const gpa = std.testing.allocator;
    var tape: Tape = .{};
    defer tape.cells.deinit(gpa);
    _ = try tape.read(gpa, 0, true);
    try tape.addToFirst(gpa, 9);
    try std.testing.expectEqual(1, tape.cells.items[0]);
}
