//! A callee is given a list and a pointer into it, and reads the pointer before it appends.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Cell = struct {
    energy: u32,

    fn divide(self: *Cell, gpa: Allocator, colony: *std.ArrayList(Cell)) !void {
        self.energy /= 2;
        try colony.append(gpa, .{ .energy = self.energy });
    }
};

fn copyOrPad(gpa: Allocator, colony: *std.ArrayList(Cell), model: *const Cell, pad: bool) !u32 {
    if (!pad) return model.energy;
    try colony.appendNTimes(gpa, model.*, 3000);
    return 0;
}

test "energy is shared" {
    const gpa = std.testing.allocator;
    var colony: std.ArrayList(Cell) = .empty;
    defer colony.deinit(gpa);
    try colony.append(gpa, .{ .energy = 8 });
    try colony.items[0].divide(gpa, &colony);
    _ = try copyOrPad(gpa, &colony, &colony.items[0], colony.items.len > 1);
    try std.testing.expectEqual(4, colony.getLast().energy);
}
