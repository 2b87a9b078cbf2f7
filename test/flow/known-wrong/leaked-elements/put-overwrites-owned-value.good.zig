//! The value that a put replaces is freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Labels = struct {
    gpa: Allocator,
    by_id: std.AutoHashMapUnmanaged(u32, []u8) = .empty,

    fn deinit(self: *Labels) void {
        var it = self.by_id.valueIterator();
        while (it.next()) |label| self.gpa.free(label.*);
        self.by_id.deinit(self.gpa);
    }

    fn set(self: *Labels, id: u32, text: []const u8) !void {
        const copy = try self.gpa.dupe(u8, text);
        errdefer self.gpa.free(copy);
        if (try self.by_id.fetchPut(self.gpa, id, copy)) |old| self.gpa.free(old.value);
    }
};

test "a label can be changed" {
    var labels: Labels = .{ .gpa = std.testing.allocator };
    defer labels.deinit();
    try labels.set(1, "draft");
    try labels.set(1, "final");
}
