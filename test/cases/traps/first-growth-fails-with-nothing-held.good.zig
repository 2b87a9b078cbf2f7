//! Each try comes before the list holds memory, gives it its first, or appends into reserved room.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn single(gpa: Allocator, text: []const u8) !std.ArrayList(u32) {
    var list: std.ArrayList(u32) = .empty;
    const value = try std.fmt.parseInt(u32, text, 10);
    try list.append(gpa, value);
    return list;
}

fn pair(gpa: Allocator, value: u32) !std.ArrayList(u32) {
    var list: std.ArrayList(u32) = try .initCapacity(gpa, 2);
    try list.append(gpa, value);
    try list.append(gpa, value);
    return list;
}

fn roundTrip(gpa: Allocator) !void {
    var list = try single(gpa, "7");
    defer list.deinit(gpa);
    var two = try pair(gpa, 7);
    two.deinit(gpa);
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, roundTrip, .{});
}
