//! Freeing a slice of no length does nothing, so an empty literal may stand for no allocation.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Cell = struct {
    text: []const u8 = "",

    fn set(self: *Cell, gpa: Allocator, text: []const u8) !void {
        const copy = try gpa.dupe(u8, text);
        gpa.free(self.text);
        self.text = copy;
    }
};

fn repeated(gpa: Allocator, times: usize) ![]const u8 {
    if (times == 0) return "";
    const bytes = try gpa.alloc(u8, times);
    @memset(bytes, '=');
    return bytes;
}

test "empty strings are freed like any other" {
    const gpa = std.testing.allocator;
    var cell: Cell = .{};
    defer gpa.free(cell.text);
    const rule = try repeated(gpa, 0);
    defer gpa.free(rule);
    try cell.set(gpa, rule);
}
