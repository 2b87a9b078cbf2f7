//! deinit frees the elements of a list but not the list.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Tags = struct {
    gpa: Allocator,
    names: std.ArrayList([]u8) = .empty,

    fn deinit(self: *Tags) void { // expect: incomplete-deinit
        for (self.names.items) |name| self.gpa.free(name);
    }

    fn add(self: *Tags, name: []const u8) !void {
        try self.names.ensureUnusedCapacity(self.gpa, 1);
        self.names.appendAssumeCapacity(try self.gpa.dupe(u8, name));
    }
};

test "a tag is added" {
    var tags: Tags = .{ .gpa = std.testing.allocator };
    defer tags.deinit();
    try tags.add("new");
}
