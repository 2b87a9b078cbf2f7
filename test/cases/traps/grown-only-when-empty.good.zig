//! A helper that appends only to an empty list moves nothing that a caller points at.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn ensureRoot(gpa: Allocator, depths: *std.ArrayList(u8)) !void {
    if (depths.items.len == 0) try depths.append(gpa, 0);
}

fn deepen(gpa: Allocator, depths: *std.ArrayList(u8)) !void {
    for (depths.items) |*depth| {
        try ensureRoot(gpa, depths);
        depth.* += 1;
    }
}

test "every depth grows by one" {
    const gpa = std.testing.allocator;
    var depths: std.ArrayList(u8) = .empty;
    defer depths.deinit(gpa);
    try ensureRoot(gpa, &depths);
    try deepen(gpa, &depths);
    try std.testing.expectEqual(1, depths.items[0]);
}
