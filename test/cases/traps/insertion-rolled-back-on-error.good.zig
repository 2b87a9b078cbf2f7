//! errdefers take a value out of its containers and fields again before they free it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Registry = struct {
    names: std.ArrayList([]u8) = .empty,
    ids: std.StringHashMapUnmanaged(usize) = .empty,
    newest: ?[]u8 = null,

    fn deinit(self: *Registry, gpa: Allocator) void {
        for (self.names.items) |name| gpa.free(name);
        self.names.deinit(gpa);
        self.ids.deinit(gpa);
    }

    fn add(self: *Registry, gpa: Allocator, name: []const u8) !void {
        const copy = try gpa.dupe(u8, name);
        errdefer gpa.free(copy);
        try self.names.append(gpa, copy);
        errdefer _ = self.names.pop();
        try self.ids.putNoClobber(gpa, copy, self.names.items.len);
        errdefer _ = self.ids.remove(copy);
        self.newest = copy;
        errdefer self.newest = null;
        if (name[0] == '_') return error.Reserved;
    }
};

fn fill(gpa: Allocator) !void {
    var registry: Registry = .{};
    defer registry.deinit(gpa);
    try registry.add(gpa, "a");
    registry.add(gpa, "_b") catch |err| if (err != error.Reserved) return err;
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, fill, .{});
}
