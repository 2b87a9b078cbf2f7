//! A map grows inside a loop over a clone of it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn addReverseLinks(gpa: Allocator, links: *std.AutoHashMapUnmanaged(u32, u32)) !usize {
    var added: usize = 0;
    var forward = try links.clone(gpa);
    defer forward.deinit(gpa);
    var it = forward.iterator();
    while (it.next()) |link| : (added += 1) {
        try links.put(gpa, link.value_ptr.*, link.key_ptr.*);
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
