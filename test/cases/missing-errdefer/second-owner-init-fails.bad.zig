//! Two owners are made in turn, and the first leaks when the second fails.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Layer = struct {
    weights: []f32,

    fn init(gpa: Allocator, size: usize) !Layer {
        if (size == 0) return error.EmptyLayer;
        return .{ .weights = try gpa.alloc(f32, size) };
    }

    fn deinit(self: Layer, gpa: Allocator) void {
        gpa.free(self.weights);
    }
};

fn twoLayers(gpa: Allocator, first: usize, second: usize) ![2]Layer {
    const hidden = try Layer.init(gpa, first); // expect: missing-errdefer
    return .{ hidden, try Layer.init(gpa, second) };
}

test "an empty layer is refused" {
    try std.testing.expectError(error.EmptyLayer, twoLayers(std.testing.allocator, 4, 0));
}
