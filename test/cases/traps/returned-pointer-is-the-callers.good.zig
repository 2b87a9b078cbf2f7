//! A method records a pointer that it created and returns, and the caller is the one who destroys it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Timer = struct { due: u32 };

const Clock = struct {
    timers: std.ArrayList(*Timer) = .empty,

    fn deinit(self: *Clock, gpa: Allocator) void {
        std.debug.assert(self.timers.items.len == 0);
        self.timers.deinit(gpa);
    }

    /// The caller must cancel the timer.
    fn start(self: *Clock, gpa: Allocator, due: u32) !*Timer {
        const timer = try gpa.create(Timer);
        errdefer gpa.destroy(timer);
        timer.* = .{ .due = due };
        try self.timers.append(gpa, timer);
        return timer;
    }

    fn cancel(self: *Clock, gpa: Allocator, timer: *Timer) void {
        _ = self.timers.swapRemove(std.mem.findScalar(*Timer, self.timers.items, timer).?);
        gpa.destroy(timer);
    }
};

test "a timer is cancelled" {
    const gpa = std.testing.allocator;
    var clock: Clock = .{};
    defer clock.deinit(gpa);
    const timer = try clock.start(gpa, 5);
    clock.cancel(gpa, timer);
}
