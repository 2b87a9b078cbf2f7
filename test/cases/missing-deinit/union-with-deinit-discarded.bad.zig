//! A tagged union that owns a list is only inspected, and discarding it hands nothing over.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Reply = union(enum) {
    nothing,
    rows: std.ArrayList(u32),

    fn deinit(reply: *Reply, gpa: Allocator) void {
        switch (reply.*) {
            .nothing => {},
            .rows => |*rows| rows.deinit(gpa),
        }
    }
};

fn query(gpa: Allocator, limit: u32) !Reply {
    if (limit == 0) return .nothing;
    var rows: std.ArrayList(u32) = .empty;
    try rows.appendNTimes(gpa, 7, limit);
    return .{ .rows = rows };
}

test "a query with a limit has rows" {
    var reply = try query(std.testing.allocator, 2); // expect: missing-deinit
    _ = &reply;
    try std.testing.expect(reply == .rows);
}
