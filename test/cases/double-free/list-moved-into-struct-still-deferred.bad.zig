//! A list is moved into a struct that releases it, and its own defer still runs.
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
    defer stops.deinit(gpa); // expect: double-free
    try stops.appendSlice(gpa, "abc");
    var route: Route = .{ .stops = stops };
    defer route.deinit(gpa);
    try std.testing.expectEqual(3, route.stops.items.len);
}
