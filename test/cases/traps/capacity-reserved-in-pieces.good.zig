//! Unchecked insertions stay within the room, by a sum, by repeated keys, by a filter or by popping.
const std = @import("std");

test "every unchecked append has room" {
    const gpa = std.testing.allocator;
    var bytes: std.ArrayList(u8) = .empty;
    defer bytes.deinit(gpa);
    try bytes.ensureUnusedCapacity(gpa, "key".len + 1);
    bytes.appendSliceAssumeCapacity("key");
    bytes.appendAssumeCapacity('=');
    bytes.shrinkRetainingCapacity(0);
    bytes.appendSliceAssumeCapacity("abcd");
    while (bytes.items.len < bytes.capacity) bytes.appendAssumeCapacity(0);

    var seen: std.AutoHashMapUnmanaged(u8, void) = .empty;
    defer seen.deinit(gpa);
    try seen.ensureTotalCapacity(gpa, 2);
    for ("ababab") |byte| seen.putAssumeCapacity(byte, {});

    var odd: std.ArrayList(usize) = try .initCapacity(gpa, 3);
    defer odd.deinit(gpa);
    for (0..6) |n| if (n % 2 == 1) odd.appendAssumeCapacity(n);

    var window: std.Deque(usize) = try .initCapacity(gpa, 2);
    defer window.deinit(gpa);
    for (0..9) |n| {
        if (window.len == 2) _ = window.popFront();
        window.pushBackAssumeCapacity(n);
    }
}
