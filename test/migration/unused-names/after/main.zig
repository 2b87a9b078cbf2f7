//! Names that lose their last use, or gain their first, must still compile.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn empty(allocator: Allocator) std.ArrayList(u8) {
    _ = allocator;
    return .empty;
}

fn fill(allocator: Allocator, out: *std.ArrayList(u8)) !void {
    // not needed yet

    try out.append(allocator, 1);
}

fn copyOf(gpa: Allocator, list: *const std.ArrayList(u8), text: []const u8) ![]u8 {
    _ = list;
    return gpa.dupe(u8, text);
}

fn start(out: *std.ArrayList(u8), allocator: Allocator) void {
    _ = allocator;
    out.* = .empty;
}

var calls: usize = 0;

fn counted() Allocator {
    calls += 1;
    return std.testing.allocator;
}

test "parameters" {
    const gpa = std.testing.allocator;
    var list = empty(gpa);
    defer list.deinit(gpa);
    try fill(gpa, &list);
    const copy = try copyOf(gpa, &list, "abc");
    defer gpa.free(copy);

    var late: std.ArrayList(u8) = undefined;
    start(&late, gpa);
    defer late.deinit(gpa);
    try late.append(gpa, 2);
}

test "locals" {
    var arena = std.heap.ArenaAllocator.init(std.testing.allocator);
    _ = &arena;
    // for the list alone
    var list: std.ArrayList(u8) = .empty;
    list.clearRetainingCapacity();
    try std.testing.expectEqual(0, list.items.len);
}

test "an allocator from a call is asked for once" {
    const allocator = counted();
    var grown: std.ArrayList(u8) = .empty;
    defer grown.deinit(allocator);
    try grown.append(allocator, 1);
    _ = counted();
    var idle: std.ArrayList(u8) = .empty;
    idle.clearRetainingCapacity();
    var list_allocator: Allocator = undefined;
    var inner = blk: {
        // the third
        list_allocator = counted();
        const made: std.ArrayList(u8) = .empty;
        break :blk made;
    };
    defer inner.deinit(list_allocator);
    try inner.append(list_allocator, 2);
    try std.testing.expectEqual(3, calls);
}
