//! A method is called on an element, grows the list that holds it, and then writes to itself.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Cell = struct {
    divisions: u64 = 0,

    fn divide(self: *Cell, gpa: Allocator, colony: *std.ArrayList(Cell)) !void {
        try colony.appendNTimes(gpa, .{}, 3000);
        self.divisions += 1;
    }
};

test "the first cell has divided" {
    const gpa = std.testing.allocator;
    var colony: std.ArrayList(Cell) = .empty;
    defer colony.deinit(gpa);
    try colony.append(gpa, .{});
    try colony.items[0].divide(gpa, &colony); // expect: stale-pointer
    try std.testing.expectEqual(1, colony.items[0].divisions);
}
