//! A struct is cloned, and both are released.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Palette = struct {
    colours: []u32,

    fn deinit(self: Palette, gpa: Allocator) void {
        gpa.free(self.colours);
    }
};

test "a backup has the same colours" {
    const gpa = std.testing.allocator;
    const palette: Palette = .{ .colours = try gpa.dupe(u32, &.{ 1, 2 }) };
    defer palette.deinit(gpa);
    const backup: Palette = .{ .colours = try gpa.dupe(u32, palette.colours) };
    defer backup.deinit(gpa);
    try std.testing.expectEqualSlices(u32, palette.colours, backup.colours);
}
