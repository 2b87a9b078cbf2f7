//! Lists inside generic types, behind a type function, and passed as `anytype`.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn Stack(comptime T: type) type {
    return struct {
        const Self = @This();
        allocator: Allocator,
        items: std.ArrayList(T),

        pub fn init(allocator: Allocator) Self {
            return .{ .allocator = allocator, .items = .empty };
        }

        pub fn deinit(self: *Self) void {
            self.items.deinit(self.allocator);
        }

        pub fn push(self: *Self, item: T) !void {
            try self.items.append(self.allocator, item);
        }
    };
}

fn Vec(comptime T: type) type {
    return std.ArrayList(T);
}

fn Box(comptime List: type) type {
    return struct {
        allocator: Allocator,
        list: List,

        fn twice(self: *@This(), value: u8) !void {
            try self.list.appendNTimes(self.allocator, value, 2);
        }
    };
}

fn addZero(gpa: Allocator, list: anytype) !void {
    try list.append(gpa, 0);
}

fn length(sequence: anytype) usize {
    return sequence.items.len;
}

fn repeat(comptime T: type, allocator: Allocator, item: T, n: usize) !Vec(T) {
    var result: Vec(T) = .empty;
    try result.appendNTimes(allocator, item, n);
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
    var unused = Stack(bool).init(std.testing.allocator);
    unused.deinit();
    try std.testing.expect(fixed.ownsSlice(small.items.items));
}

test "type functions and anytype" {
    const gpa = std.testing.allocator;
    var bytes = try repeat(u8, gpa, 7, 2);
    defer bytes.deinit(gpa);
    try addZero(gpa, &bytes);
    try std.testing.expectEqual(3, length(bytes));

    var box: Box(std.ArrayList(u8)) = .{ .allocator = gpa, .list = .empty };
    defer box.list.deinit(gpa);
    try box.twice(1);
    try std.testing.expectEqual(2, box.list.items.len);
}
