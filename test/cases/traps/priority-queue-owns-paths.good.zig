//! Owned slices go through a priority queue, and are freed when popped or by the defer.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Route = struct { cost: u32, stops: []u8 };

fn cheaper(_: void, a: Route, b: Route) std.math.Order {
    return std.math.order(a.cost, b.cost);
}

fn cheapestOfLength(gpa: Allocator, length: usize) ![]u8 {
    var open: std.PriorityQueue(Route, void, cheaper) = .empty;
    defer {
        while (open.pop()) |route| gpa.free(route.stops);
        open.deinit(gpa);
    }
    try open.push(gpa, .{ .cost = 0, .stops = &.{} });
    while (open.pop()) |route| {
        if (route.stops.len == length) return route.stops;
        defer gpa.free(route.stops);
        for ("ab") |stop| {
            const stops = try std.mem.concat(gpa, u8, &.{ route.stops, &.{stop} });
            errdefer gpa.free(stops);
            try open.push(gpa, .{ .cost = route.cost + stop, .stops = stops });
        }
    }
    unreachable;
}

test "the cheapest route repeats a" {
    const stops = try cheapestOfLength(std.testing.allocator, 2);
    defer std.testing.allocator.free(stops);
    try std.testing.expectEqualStrings("aa", stops);
}
