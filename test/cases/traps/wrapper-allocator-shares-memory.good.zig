//! A failing allocator passes memory through, and an arena's child allocator is the one it was given.
const std = @import("std");

test "memory goes back through another name" {
    const gpa = std.testing.allocator;
    var counting = std.testing.FailingAllocator.init(gpa, .{});
    const counted = try counting.allocator().alloc(u8, 4);
    gpa.free(counted);

    var arena = std.heap.ArenaAllocator.init(gpa);
    defer arena.deinit();
    const lasting = try arena.child_allocator.alloc(u8, 4);
    gpa.free(lasting);

    var list = std.array_list.Managed(u8).init(gpa);
    try list.append(1);
    var unmanaged = list.moveToUnmanaged();
    unmanaged.deinit(list.allocator);
}
