//! An unmanaged field is lent to a managed list, and a defer takes it back.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Sheet = struct {
    cells: std.ArrayList(u8) = .empty,

    fn fill(self: *Sheet, gpa: Allocator) !void {
        var managed = self.cells.toManaged(gpa);
        defer self.cells = managed.moveToUnmanaged();
        try managed.appendNTimes('x', 300);
    }
};

test "the sheet is filled twice" {
    const gpa = std.testing.allocator;
    var sheet: Sheet = .{};
    defer sheet.cells.deinit(gpa);
    try sheet.fill(gpa);
    try sheet.fill(gpa);
    try std.testing.expectEqual(600, sheet.cells.items.len);
}
