//! A ring of optional strings frees the oldest when it wraps around.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Tail = struct {
    lines: [2]?[]u8 = @splat(null),
    next: usize = 0,

    fn deinit(self: *Tail, gpa: Allocator) void {
        for (self.lines) |slot| gpa.free(slot orelse continue);
    }

    fn push(self: *Tail, gpa: Allocator, line: []const u8) ![]const u8 {
        const copy = try gpa.dupe(u8, line);
        if (self.lines[self.next]) |oldest| gpa.free(oldest);
        self.lines[self.next] = copy;
        self.next = (self.next + 1) % self.lines.len;
        return copy;
    }
};

test "the last two lines stay" {
    const gpa = std.testing.allocator;
    var tail: Tail = .{};
    defer tail.deinit(gpa);
    _ = try tail.push(gpa, "a");
    const second = try tail.push(gpa, "b");
    _ = try tail.push(gpa, "c");
    try std.testing.expectEqualStrings("b", second);
}
