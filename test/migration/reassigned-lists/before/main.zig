//! A variable that holds lists of different allocators in turn.
const std = @import("std");
const Allocator = std.mem.Allocator;

var registry: std.ArrayList(u8) = undefined;

fn open(allocator: Allocator) void {
    registry = std.ArrayList(u8).init(allocator);
}

fn close() void {
    registry.deinit();
}

fn add(list: *std.ArrayList(u8)) !void {
    try list.append(1);
}

test "one after the other" {
    var backing: [512]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    var list = std.ArrayList(u8).init(std.testing.allocator);
    defer list.deinit();
    try add(&list);

    const old = list;
    list = std.ArrayList(u8).init(fixed.allocator());
    old.deinit();
    try add(&list);
    try std.testing.expect(fixed.ownsSlice(list.items));
}

test "made in one turn of a loop and used in the next" {
    var lazy: ?std.ArrayList(u8) = null;
    defer lazy.?.deinit();
    for ([_]Allocator{ std.testing.allocator, std.testing.failing_allocator }) |allocator| {
        if (lazy == null) lazy = .init(allocator);
        try lazy.?.appendNTimes(1, 500);
    }
}

test "a global that is set at run time" {
    open(std.testing.allocator);
    defer close();
    try registry.append(1);
    try add(&registry);
}
