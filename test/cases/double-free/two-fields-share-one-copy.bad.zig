//! Two fields of a struct are set to one allocation, and deinit frees both.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Package = struct {
    name: []u8,
    title: []u8,

    fn init(gpa: Allocator, name: []const u8) !Package {
        const copy = try gpa.dupe(u8, name);
        return .{ .name = copy, .title = copy };
    }

    fn deinit(self: Package, gpa: Allocator) void {
        gpa.free(self.name);
        gpa.free(self.title);
    }
};

test "the title defaults to the name" {
    const package = try Package.init(std.testing.allocator, "kelp");
    defer package.deinit(std.testing.allocator); // expect: double-free
    try std.testing.expectEqualStrings("kelp", package.title);
}
