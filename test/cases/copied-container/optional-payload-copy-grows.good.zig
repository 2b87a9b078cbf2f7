//! The list in an optional field grows through a pointer capture.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Tracer = struct {
    events: ?std.ArrayList(u32) = null,

    fn note(self: *Tracer, gpa: Allocator, event: u32) !void {
        const events = if (self.events) |*list| list else return;
        try events.append(gpa, event);
    }
};

test "an event is noted" {
    var tracer: Tracer = .{ .events = .empty };
    defer tracer.events.?.deinit(std.testing.allocator);
    try tracer.note(std.testing.allocator, 3);
    try std.testing.expectEqual(1, tracer.events.?.items.len);
}
