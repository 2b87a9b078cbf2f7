//! A destroy method frees the field first and the struct last.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Sprite = struct {
    gpa: Allocator,
    pixels: []u8,

    fn create(gpa: Allocator) !*Sprite {
        const sprite = try gpa.create(Sprite);
        errdefer gpa.destroy(sprite);
        sprite.* = .{ .gpa = gpa, .pixels = try gpa.alloc(u8, 64) };
        return sprite;
    }

    fn destroy(self: *Sprite) void {
        const gpa = self.gpa;
        gpa.free(self.pixels);
        gpa.destroy(self);
    }
};

test "a sprite comes and goes" {
    const sprite = try Sprite.create(std.testing.allocator);
    sprite.destroy();
}
