//! The allocator of the caller's debug allocator is given to the init of a struct that is returned.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Heap = std.heap.DebugAllocator(.{});

const App = struct {
    gpa: Allocator,

    fn init(gpa: Allocator) App {
        return .{ .gpa = gpa };
    }
};

fn start(heap: *Heap) App {
    return App.init(heap.allocator());
}

test "two apps have two heaps" {
    var heaps: [2]Heap = @splat(.init);
    try std.testing.expect(start(&heaps[0]).gpa.ptr != start(&heaps[1]).gpa.ptr);
}
