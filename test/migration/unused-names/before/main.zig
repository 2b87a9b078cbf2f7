//! Names that lose their last use, or gain their first, must still compile.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn empty(allocator: Allocator) std.ArrayList(u8) {
    return std.ArrayList(u8).init(allocator);
}

fn fill(allocator: Allocator, out: *std.ArrayList(u8)) !void {
    _ = allocator; // not needed yet

    try out.append(1);
}

fn copyOf(list: *const std.ArrayList(u8), text: []const u8) ![]u8 {
    return list.allocator.dupe(u8, text);
}

fn start(out: *std.ArrayList(u8), allocator: Allocator) void {
    out.* = std.ArrayList(u8).init(allocator);
}

var calls: usize = 0;

fn counted() Allocator {
    calls += 1;
    return std.testing.allocator;
}

test "parameters" {
    const gpa = std.testing.allocator;
    var list = empty(gpa);
    defer list.deinit();
    try fill(gpa, &list);
    const copy = try copyOf(&list, "abc");
    defer list.allocator.free(copy);

    var late: std.ArrayList(u8) = undefined;
    start(&late, gpa);
    defer late.deinit();
    try late.append(2);
}

test "locals" {
    var arena = std.heap.ArenaAllocator.init(std.testing.allocator);
    const allocator = arena.allocator(); // for the list alone
    var list = std.ArrayList(u8).init(allocator);
    list.clearRetainingCapacity();
    try std.testing.expectEqual(0, list.items.len);
}

test "an allocator from a call is asked for once" {
    var grown = std.ArrayList(u8).init(counted());
    defer grown.deinit();
    try grown.append(1);
    var idle = std.ArrayList(u8).init(counted());
    idle.clearRetainingCapacity();
    var inner = blk: {
        const made = std.ArrayList(u8).init(
            counted(), // the third
        );
        break :blk made;
    };
    defer inner.deinit();
    try inner.append(2);
    try std.testing.expectEqual(3, calls);
}
