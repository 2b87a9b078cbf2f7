//! A generic box releases its elements only if their type has a deinit.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn Bag(comptime T: type) type {
    return struct {
        items: std.ArrayList(T) = .empty,

        fn deinit(self: *@This(), gpa: Allocator) void {
            if (comptime std.meta.hasMethod(T, "deinit")) {
                for (self.items.items) |*item| item.deinit(gpa);
            }
            self.items.deinit(gpa);
        }

        fn add(self: *@This(), gpa: Allocator, item: T) !void {
            try self.items.append(gpa, item);
        }
    };
}

fn release(gpa: Allocator, value: anytype) void {
    value.deinit(gpa);
}

test "a bag of lists" {
    const gpa = std.testing.allocator;
    var bag: Bag(std.ArrayList(u8)) = .{};
    defer release(gpa, &bag);
    var inner: std.ArrayList(u8) = try .initCapacity(gpa, 4);
    bag.add(gpa, inner) catch |err| {
        inner.deinit(gpa);
        return err;
    };
}
