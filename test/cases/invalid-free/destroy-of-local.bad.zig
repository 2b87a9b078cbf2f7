//! The address of a local is given to a function that destroys it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Ticket = struct { number: u32 };

fn redeem(gpa: Allocator, ticket: *Ticket) u32 {
    defer gpa.destroy(ticket);
    return ticket.number;
}

test "a ticket is redeemed" {
    const gpa = std.testing.allocator;
    var ticket: Ticket = .{ .number = 8 };
    try std.testing.expectEqual(8, redeem(gpa, &ticket)); // expect: invalid-free
}
