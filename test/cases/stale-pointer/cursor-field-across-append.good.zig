//! A struct sets the pointer to its current element after it has appended.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Editor = struct {
    rows: std.ArrayList(u64) = .empty,
    current: ?*u64 = null,

    fn padBelow(self: *Editor, gpa: Allocator, count: usize) !u64 {
        try self.rows.appendNTimes(gpa, 0, count);
        self.current = &self.rows.items[0];
        return self.current.?.*;
    }
};

test "the current row is unchanged" {
    const gpa = std.testing.allocator;
    var editor: Editor = .{};
    defer editor.rows.deinit(gpa);
    try editor.rows.append(gpa, 12);
    try std.testing.expectEqual(12, try editor.padBelow(gpa, 3000));
}
