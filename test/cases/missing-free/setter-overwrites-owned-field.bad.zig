//! A setter overwrites a field that deinit frees, without freeing the old value.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Tab = struct {
    title: []u8,

    fn deinit(self: *Tab, gpa: Allocator) void {
        gpa.free(self.title);
    }

    fn rename(self: *Tab, gpa: Allocator, title: []const u8) !void {
        const copy = try gpa.dupe(u8, title);
        self.title = copy;
    }
};

test "a tab is renamed" {
    const gpa = std.testing.allocator;
    var tab: Tab = .{ .title = try gpa.dupe(u8, "new tab") }; // expect: missing-free|missing-deinit
    defer tab.deinit(gpa);
    try tab.rename(gpa, "inbox");
}
