//! Lists inside generic types, behind a type function, and passed as `anytype`.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn Stack(comptime T: type) type {
    return struct {
        const Self = @This();
        items: std.ArrayList(T),

        pub fn init(allocator: Allocator) Self {
            return .{ .items = std.ArrayList(T).init(allocator) };
        }

        pub fn deinit(self: Self) void {
            self.items.deinit();
        }

        pub fn push(self: *Self, item: T) !void {
            try self.items.append(item);
        }
    };
}

fn Vec(comptime T: type) type {
    return std.ArrayList(T);
}

fn Box(comptime List: type) type {
    return struct {
        list: List,

        fn twice(self: *@This(), value: u8) !void {
            try self.list.appendNTimes(value, 2);
        }
    };
}

fn addZero(list: anytype) !void {
    try list.append(0);
}

fn length(sequence: anytype) usize {
    return sequence.items.len;
}

fn repeat(comptime T: type, allocator: Allocator, item: T, n: usize) !Vec(T) {
    var result = Vec(T).init(allocator);
    try result.appendNTimes(item, n);
    return result;
}

test "two instances with two allocators" {
    var backing: [1024]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    var small = Stack(u8).init(fixed.allocator());
    var large = Stack(u64).init(std.testing.allocator);
    defer large.deinit();
    try small.push(1);
    try large.push(2);
    const unused = Stack(bool).init(std.testing.allocator);
    unused.deinit();
    try std.testing.expect(fixed.ownsSlice(small.items.items));
}

test "type functions and anytype" {
    const gpa = std.testing.allocator;
    var bytes = try repeat(u8, gpa, 7, 2);
    defer bytes.deinit();
    try addZero(&bytes);
    try std.testing.expectEqual(3, length(bytes));

    var box: Box(std.ArrayList(u8)) = .{ .list = .init(gpa) };
    defer box.list.deinit();
    try box.twice(1);
    try std.testing.expectEqual(2, box.list.items.len);
}
