//! An allocator field that is only ever given an arena's allocator needs no frees.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Pass = struct {
    scratch: Allocator,

    fn labelLength(self: Pass, number: u32) !usize {
        const label = try std.fmt.allocPrint(self.scratch, "L{d}", .{number});
        return label.len;
    }
};

test "labels live in the pass's memory" {
    var memory: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer memory.deinit();
    const pass: Pass = .{ .scratch = memory.allocator() };
    try std.testing.expectEqual(3, try pass.labelLength(12));
}
