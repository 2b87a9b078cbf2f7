//! The list behind getOrPut's value pointer is copied, and the copy grows.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Edges = std.AutoHashMapUnmanaged(u8, std.ArrayList(u8));

fn connect(gpa: Allocator, edges: *Edges, from: u8, to: u8) !void {
    const entry = try edges.getOrPut(gpa, from);
    if (!entry.found_existing) entry.value_ptr.* = .empty;
    var targets = entry.value_ptr.*;
    try targets.append(gpa, to); // expect: copied-container
}

test "an edge is kept" {
    const gpa = std.testing.allocator;
    var edges: Edges = .empty;
    defer edges.deinit(gpa);
    try connect(gpa, &edges, 1, 2);
    const targets = edges.getPtr(1).?;
    defer targets.deinit(gpa);
    try std.testing.expectEqual(1, targets.items.len);
}
