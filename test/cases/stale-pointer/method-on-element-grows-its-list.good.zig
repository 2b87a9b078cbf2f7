//! A function takes the element's index, and writes to it after the list grew.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Cell = struct {
    divisions: u64 = 0,

    fn divide(index: usize, gpa: Allocator, colony: *std.ArrayList(Cell)) !void {
        try colony.appendNTimes(gpa, .{}, 3000);
        colony.items[index].divisions += 1;
    }
};

test "the first cell has divided" {
    const gpa = std.testing.allocator;
    var colony: std.ArrayList(Cell) = .empty;
    defer colony.deinit(gpa);
    try colony.append(gpa, .{});
    try Cell.divide(0, gpa, &colony);
    try std.testing.expectEqual(1, colony.items[0].divisions);
}
