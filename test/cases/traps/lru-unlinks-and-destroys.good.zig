//! An entry is in a map and an intrusive list, and eviction takes it out of both before it is destroyed.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Lru = struct {
    const Entry = struct { link: std.DoublyLinkedList.Node = .{}, key: []u8 };

    gpa: Allocator,
    order: std.DoublyLinkedList = .{},
    index: std.StringHashMapUnmanaged(*Entry) = .empty,

    fn deinit(self: *Lru) void {
        while (self.order.first != null) self.evict();
        self.index.deinit(self.gpa);
    }

    fn evict(self: *Lru) void {
        const entry: *Entry = @fieldParentPtr("link", self.order.popFirst().?);
        _ = self.index.remove(entry.key);
        self.gpa.free(entry.key);
        self.gpa.destroy(entry);
    }

    fn touch(self: *Lru, key: []const u8) !void {
        if (self.index.count() == 2) self.evict();
        const entry = try self.gpa.create(Entry);
        errdefer self.gpa.destroy(entry);
        entry.* = .{ .key = try self.gpa.dupe(u8, key) };
        errdefer self.gpa.free(entry.key);
        try self.index.putNoClobber(self.gpa, entry.key, entry);
        self.order.append(&entry.link);
    }
};

test "the oldest key goes" {
    var lru: Lru = .{ .gpa = std.testing.allocator };
    defer lru.deinit();
    for ([_][]const u8{ "a", "b", "c" }) |key| try lru.touch(key);
    try std.testing.expect(!lru.index.contains("a"));
}
