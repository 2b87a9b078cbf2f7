//! A struct keeps a pointer to its current element in a field, and then appends.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Editor = struct {
    rows: std.ArrayList(u64) = .empty,
    current: ?*u64 = null,

    fn padBelow(self: *Editor, gpa: Allocator, count: usize) !u64 {
        self.current = &self.rows.items[0];
        try self.rows.appendNTimes(gpa, 0, count);
        return self.current.?.*; // expect: stale-pointer
    }
};

test "the current row is unchanged" {
    const gpa = std.testing.allocator;
    var editor: Editor = .{};
    defer editor.rows.deinit(gpa);
    try editor.rows.append(gpa, 12);
    try std.testing.expectEqual(12, try editor.padBelow(gpa, 3000));
}
