//! deinit releases every field in an inline loop over the type's fields.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Mesh = struct {
    vertices: std.ArrayList(f32) = .empty,
    indices: std.ArrayList(u16) = .empty,

    fn deinit(self: *Mesh, gpa: Allocator) void {
        inline for (std.meta.fields(Mesh)) |field| @field(self, field.name).deinit(gpa);
    }

    fn add(self: *Mesh, gpa: Allocator, vertex: f32) !void {
        try self.indices.append(gpa, @intCast(self.vertices.items.len));
        try self.vertices.append(gpa, vertex);
    }
};

test "a vertex is added" {
    var mesh: Mesh = .{};
    defer mesh.deinit(std.testing.allocator);
    try mesh.add(std.testing.allocator, 0.5);
}
