//! ensureUnusedCapacity comes before the pointer is taken.
const std = @import("std");

fn repeatFirst(list: *std.array_list.Managed(u32), times: usize) !void {
    try list.ensureUnusedCapacity(times);
    const first = &list.items[0];
    for (0..times) |_| list.appendAssumeCapacity(first.*);
}

test "the first beat repeats" {
    var beats = std.array_list.Managed(u32).init(std.testing.allocator);
    defer beats.deinit();
    try beats.append(60);
    try repeatFirst(&beats, 4000);
    try std.testing.expectEqual(60, beats.getLast());
}
