//! A loop wraps the tree so far in a new node, and one errdefer covers whichever tree is current.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Expr = union(enum) {
    digit: u8,
    sum: struct { left: *Expr, right: *Expr },

    fn destroy(self: *Expr, gpa: Allocator) void {
        switch (self.*) {
            .digit => {},
            .sum => |operands| {
                operands.left.destroy(gpa);
                operands.right.destroy(gpa);
            },
        }
        gpa.destroy(self);
    }
};

fn box(gpa: Allocator, expr: Expr) !*Expr {
    const node = try gpa.create(Expr);
    node.* = expr;
    return node;
}

fn parse(gpa: Allocator, digits: []const u8) !*Expr {
    var left = try box(gpa, .{ .digit = digits[0] });
    errdefer left.destroy(gpa);
    for (digits[1..]) |digit| {
        const right = try box(gpa, .{ .digit = digit });
        errdefer right.destroy(gpa);
        left = try box(gpa, .{ .sum = .{ .left = left, .right = right } });
    }
    return left;
}

fn roundTrip(gpa: Allocator) !void {
    const tree = try parse(gpa, "1234");
    defer tree.destroy(gpa);
    try std.testing.expectEqual('4', tree.sum.right.digit);
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, roundTrip, .{});
}
