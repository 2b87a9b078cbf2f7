//! A trie creates children as it walks down through a cursor, and frees them by recursion.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Trie = struct {
    children: std.AutoHashMapUnmanaged(u8, *Trie) = .empty,

    fn deinit(self: *Trie, gpa: Allocator) void {
        var it = self.children.valueIterator();
        while (it.next()) |child| {
            child.*.deinit(gpa);
            gpa.destroy(child.*);
        }
        self.children.deinit(gpa);
    }

    fn insert(self: *Trie, gpa: Allocator, word: []const u8) !void {
        var node = self;
        for (word) |letter| {
            node = node.children.get(letter) orelse made: {
                const child = try gpa.create(Trie);
                errdefer gpa.destroy(child);
                child.* = .{};
                try node.children.put(gpa, letter, child);
                break :made child;
            };
        }
    }
};

fn fill(gpa: Allocator) !void {
    var trie: Trie = .{};
    defer trie.deinit(gpa);
    try trie.insert(gpa, "tea");
    try trie.insert(gpa, "ten");
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, fill, .{});
}
