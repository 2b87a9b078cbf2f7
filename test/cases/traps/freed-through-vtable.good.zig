//! A created value is returned as an interface, whose function pointer destroys it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Shape = struct {
    destroyFn: *const fn (*Shape, Allocator) void,
};

const Polygon = struct {
    shape: Shape = .{ .destroyFn = destroy },
    corners: []u32,

    fn create(gpa: Allocator, count: usize) !*Shape {
        const self = try gpa.create(Polygon);
        errdefer gpa.destroy(self);
        self.* = .{ .corners = try gpa.alloc(u32, count) };
        return &self.shape;
    }

    fn destroy(shape: *Shape, gpa: Allocator) void {
        const self: *Polygon = @fieldParentPtr("shape", shape);
        gpa.free(self.corners);
        gpa.destroy(self);
    }
};

test "a polygon is destroyed as a shape" {
    const shape = try Polygon.create(std.testing.allocator, 5);
    shape.destroyFn(shape, std.testing.allocator);
}
