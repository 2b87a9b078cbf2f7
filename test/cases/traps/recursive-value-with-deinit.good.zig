//! A recursive union frees its children through its own deinit.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Expr = union(enum) {
    atom: []u8,
    list: []Expr,

    fn deinit(self: Expr, gpa: Allocator) void {
        switch (self) {
            .atom => |text| gpa.free(text),
            .list => |children| {
                for (children) |child| child.deinit(gpa);
                gpa.free(children);
            },
        }
    }

    fn build(gpa: Allocator, depth: u8) Allocator.Error!Expr {
        if (depth == 0) return .{ .atom = try gpa.dupe(u8, "x") };
        var children: std.ArrayList(Expr) = .empty;
        defer children.deinit(gpa);
        errdefer for (children.items) |child| child.deinit(gpa);
        for (0..2) |_| {
            const child = try build(gpa, depth - 1);
            errdefer child.deinit(gpa);
            try children.append(gpa, child);
        }
        return .{ .list = try children.toOwnedSlice(gpa) };
    }
};

fn roundTrip(gpa: Allocator) !void {
    const expr = try Expr.build(gpa, 2);
    expr.deinit(gpa);
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, roundTrip, .{});
}
