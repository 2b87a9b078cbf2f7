//! ensureUnusedCapacity comes after the pointer was taken, and moves the buffer itself.
const std = @import("std");

fn repeatFirst(list: *std.array_list.Managed(u32), times: usize) !void {
    const first = &list.items[0];
    try list.ensureUnusedCapacity(times);
    for (0..times) |_| list.appendAssumeCapacity(first.*); // expect: stale-pointer
}

test "the first beat repeats" {
    var beats = std.array_list.Managed(u32).init(std.testing.allocator);
    defer beats.deinit();
    try beats.append(60);
    try repeatFirst(&beats, 4000);
    try std.testing.expectEqual(60, beats.getLast());
}
