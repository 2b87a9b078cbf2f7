//! An interpreter takes its current frame afresh for each instruction.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Frame = struct { steps: u64 = 0 };
const Op = enum { step, call };

const Machine = struct {
    gpa: Allocator,
    frames: std.ArrayList(Frame) = .empty,

    fn current(self: *Machine) *Frame {
        return &self.frames.items[0];
    }

    fn run(self: *Machine, program: []const Op) !void {
        for (program) |op| switch (op) {
            .step => self.current().steps += 1,
            .call => try self.frames.appendNTimes(self.gpa, .{}, 3000),
        };
    }
};

test "both steps count" {
    var machine: Machine = .{ .gpa = std.testing.allocator };
    defer machine.frames.deinit(machine.gpa);
    try machine.frames.append(machine.gpa, .{});
    try machine.run(&.{ .step, .call, .step });
    try std.testing.expectEqual(2, machine.current().steps);
}
