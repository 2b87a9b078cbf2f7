//! An element of a MultiArrayList is read after room for it was only reserved.
const std = @import("std");

const Body = struct { mass: u32, charge: i8 };

test "the first body has a mass" {
    const gpa = std.testing.allocator;
    var bodies: std.MultiArrayList(Body) = .empty;
    defer bodies.deinit(gpa);
    try bodies.ensureTotalCapacity(gpa, 4);
    bodies.items(.mass)[0] = 5; // expect: len-vs-capacity
    try std.testing.expectEqual(5, bodies.get(0).mass);
}
