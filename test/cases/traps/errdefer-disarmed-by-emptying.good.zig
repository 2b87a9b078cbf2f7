//! A list is moved out and reset to empty, so its defer releases nothing twice.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Batch = struct { ids: std.ArrayList(u32) };

fn collect(gpa: Allocator, ids: []const u32) !?Batch {
    var kept: std.ArrayList(u32) = .empty;
    defer kept.deinit(gpa);
    for (ids) |id| if (id != 0) try kept.append(gpa, id);
    if (kept.items.len < 2) return null;
    const batch: Batch = .{ .ids = kept };
    kept = .empty;
    return batch;
}

test "a batch needs two ids" {
    const gpa = std.testing.allocator;
    try std.testing.expectEqual(null, try collect(gpa, &.{1}));
    var batch = (try collect(gpa, &.{ 1, 2 })).?;
    batch.ids.deinit(gpa);
}
