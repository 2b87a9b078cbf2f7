//! An element is freed by index first, and the result of its removal is then discarded.
const std = @import("std");
const Allocator = std.mem.Allocator;

const History = struct {
    lines: std.ArrayList([]u8) = .empty,

    fn deinit(self: *History, gpa: Allocator) void {
        self.truncate(gpa, 0);
        self.lines.deinit(gpa);
    }

    fn add(self: *History, gpa: Allocator, line: []const u8) !void {
        if (self.lines.items.len == 2) {
            gpa.free(self.lines.items[0]);
            _ = self.lines.orderedRemove(0);
        }
        const copy = try gpa.dupe(u8, line);
        errdefer gpa.free(copy);
        try self.lines.append(gpa, copy);
    }

    fn truncate(self: *History, gpa: Allocator, len: usize) void {
        for (self.lines.items[len..]) |line| gpa.free(line);
        self.lines.shrinkRetainingCapacity(len);
    }
};

test "only two lines are kept" {
    const gpa = std.testing.allocator;
    var history: History = .{};
    defer history.deinit(gpa);
    for ([_][]const u8{ "ls", "cd", "pwd" }) |line| try history.add(gpa, line);
    try std.testing.expectEqualStrings("cd", history.lines.items[0]);
}
