//! A created struct is destroyed when the allocation of its field fails.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Tag = struct {
    name: []u8,

    fn create(gpa: Allocator, name: []const u8) !*Tag {
        const tag = try gpa.create(Tag);
        errdefer gpa.destroy(tag);
        tag.* = .{ .name = try gpa.dupe(u8, name) };
        return tag;
    }

    fn destroy(tag: *Tag, gpa: Allocator) void {
        gpa.free(tag.name);
        gpa.destroy(tag);
    }
};

fn roundTrip(gpa: Allocator) !void {
    const tag = try Tag.create(gpa, "urgent");
    tag.destroy(gpa);
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, roundTrip, .{});
}
