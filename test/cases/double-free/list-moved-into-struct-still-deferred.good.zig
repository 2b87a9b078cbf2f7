//! A list that is moved into a struct is released by that struct alone.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Route = struct {
    stops: std.ArrayList(u8),

    fn deinit(self: *Route, gpa: Allocator) void {
        self.stops.deinit(gpa);
    }
};

test "a route has its stops" {
    const gpa = std.testing.allocator;
    var stops: std.ArrayList(u8) = .empty;
    try stops.appendSlice(gpa, "abc");
    var route: Route = .{ .stops = stops };
    defer route.deinit(gpa);
    try std.testing.expectEqual(3, route.stops.items.len);
}
