//! The allocator of a local debug allocator is given to the init of a struct that is returned.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Heap = std.heap.DebugAllocator(.{});

const App = struct {
    gpa: Allocator,

    fn init(gpa: Allocator) App {
        return .{ .gpa = gpa };
    }
};

fn start() App {
    var heap: Heap = .init;
    return App.init(heap.allocator()); // expect: dangling-allocator
}

test "two apps have two heaps" {
    try std.testing.expect(start().gpa.ptr != start().gpa.ptr);
}
