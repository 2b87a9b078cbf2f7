//! A map grows inside a loop over its own iterator.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn addReverseLinks(gpa: Allocator, links: *std.AutoHashMapUnmanaged(u32, u32)) !usize {
    var added: usize = 0;
    var it = links.iterator();
    while (it.next()) |link| : (added += 1) {
        try links.put(gpa, link.value_ptr.*, link.key_ptr.*); // expect: stale-pointer
    }
    return added;
}

test "every link gains its reverse" {
    const gpa = std.testing.allocator;
    var links: std.AutoHashMapUnmanaged(u32, u32) = .empty;
    defer links.deinit(gpa);
    for (0..1600) |n| try links.put(gpa, @intCast(n), @intCast(n + 5000));
    try std.testing.expectEqual(1600, try addReverseLinks(gpa, &links));
}
