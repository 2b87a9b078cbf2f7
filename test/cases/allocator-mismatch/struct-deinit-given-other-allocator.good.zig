//! A struct's init and deinit are given the same allocator.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Histogram = struct {
    bins: []u32,

    fn init(allocator: Allocator, count: usize) !Histogram {
        return .{ .bins = try allocator.alloc(u32, count) };
    }

    fn deinit(self: Histogram, allocator: Allocator) void {
        allocator.free(self.bins);
    }
};

test "a histogram has its bins" {
    var arena = std.heap.ArenaAllocator.init(std.testing.allocator);
    defer arena.deinit();
    const histogram = try Histogram.init(arena.allocator(), 8);
    defer histogram.deinit(arena.allocator());
    try std.testing.expectEqual(8, histogram.bins.len);
}
