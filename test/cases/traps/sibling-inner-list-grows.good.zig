//! A loop walks one inner list while it appends to another one of the same outer list.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn inherit(gpa: Allocator, members: []std.ArrayList(u32), parent: usize, child: usize) !void {
    std.debug.assert(parent != child);
    for (members[parent].items) |member| try members[child].append(gpa, member);
}

fn nextRow(gpa: Allocator, rows: *std.ArrayList(std.ArrayList(u32))) !void {
    try rows.append(gpa, .empty);
    const last = rows.items.len - 1;
    for (rows.items[last - 1].items) |value| try rows.items[last].append(gpa, value * 2);
}

test "a child inherits its parent's members" {
    const gpa = std.testing.allocator;
    var members: std.ArrayList(std.ArrayList(u32)) = .empty;
    defer members.deinit(gpa);
    defer for (members.items) |*list| list.deinit(gpa);
    try members.appendNTimes(gpa, .empty, 2);
    try members.items[0].append(gpa, 7);
    const first = &members.items[0].items[0];
    try inherit(gpa, members.items, 0, 1);
    try members.items[1].append(gpa, first.*);
    try nextRow(gpa, &members);
    try std.testing.expectEqual(7, first.*);
}
