//! A chain of nodes is built by one loop and destroyed by another that reads next first.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Link = struct { next: ?*Link, value: usize };

fn sumBelow(gpa: Allocator, limit: usize) !usize {
    var head: ?*Link = null;
    defer while (head) |link| {
        head = link.next;
        gpa.destroy(link);
    };
    for (0..limit) |value| {
        const link = try gpa.create(Link);
        link.* = .{ .next = head, .value = value };
        head = link;
    }
    var sum: usize = 0;
    var cursor = head;
    while (cursor) |link| : (cursor = link.next) sum += link.value;
    return sum;
}

test "zero to four" {
    try std.testing.expectEqual(10, try sumBelow(std.testing.allocator, 5));
}
