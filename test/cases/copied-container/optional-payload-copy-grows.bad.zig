//! The list in an optional field is unwrapped by value, and the copy grows.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Tracer = struct {
    events: ?std.ArrayList(u32) = null,

    fn note(self: *Tracer, gpa: Allocator, event: u32) !void {
        var events = self.events orelse return;
        try events.append(gpa, event); // expect: copied-container
    }
};

test "an event is noted" {
    var tracer: Tracer = .{ .events = .empty };
    defer tracer.events.?.deinit(std.testing.allocator);
    try tracer.note(std.testing.allocator, 3);
    try std.testing.expectEqual(1, tracer.events.?.items.len);
}
