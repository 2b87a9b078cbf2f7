//! A variable that holds lists of different allocators in turn.
const std = @import("std");
const Allocator = std.mem.Allocator;

var registry: std.ArrayList(u8) = undefined;
var registry_allocator: Allocator = undefined;

fn open(allocator: Allocator) void {
    registry = .empty;
    registry_allocator = allocator;
}

fn close() void {
    registry.deinit(registry_allocator);
}

fn add(gpa: Allocator, list: *std.ArrayList(u8)) !void {
    try list.append(gpa, 1);
}

test "one after the other" {
    var backing: [512]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    var list: std.ArrayList(u8) = .empty;
    var list_allocator = std.testing.allocator;
    defer list.deinit(list_allocator);
    try add(list_allocator, &list);

    var old = list;
    const old_allocator = list_allocator;
    list = .empty;
    list_allocator = fixed.allocator();
    old.deinit(old_allocator);
    try add(fixed.allocator(), &list);
    try std.testing.expect(fixed.ownsSlice(list.items));
}

test "made in one turn of a loop and used in the next" {
    var lazy: ?std.ArrayList(u8) = null;
    var lazy_allocator: Allocator = undefined;
    defer lazy.?.deinit(lazy_allocator);
    for ([_]Allocator{ std.testing.allocator, std.testing.failing_allocator }) |allocator| {
        if (lazy == null) {
            lazy = .empty;
            lazy_allocator = allocator;
        }
        try lazy.?.appendNTimes(lazy_allocator, 1, 500);
    }
}

test "a global that is set at run time" {
    open(std.testing.allocator);
    defer close();
    try registry.append(registry_allocator, 1);
    try add(registry_allocator, &registry);
}
