//! The pending list is moved into a local before the loop whose body appends to the field.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Events = struct {
    pending: std.ArrayList(u32) = .empty,

    fn post(self: *Events, gpa: Allocator, event: u32) !void {
        try self.pending.append(gpa, event);
    }

    fn dispatch(self: *Events, gpa: Allocator) !void {
        var batch = self.pending;
        self.pending = .empty;
        defer batch.deinit(gpa);
        for (batch.items) |event| if (event > 0) try self.post(gpa, event - 1);
    }

    fn dispatchOwned(self: *Events, gpa: Allocator) !void {
        const batch = try self.pending.toOwnedSlice(gpa);
        defer gpa.free(batch);
        for (batch) |event| if (event > 0) try self.post(gpa, event - 1);
    }
};

test "an event counts down" {
    const gpa = std.testing.allocator;
    var events: Events = .{};
    defer events.pending.deinit(gpa);
    try events.post(gpa, 2);
    try events.dispatch(gpa);
    try events.dispatchOwned(gpa);
    try std.testing.expectEqualSlices(u32, &.{0}, events.pending.items);
}
