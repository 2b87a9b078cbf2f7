//! Two branches fill a list, and only one of them releases it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn paddedLength(gpa: Allocator, text: []const u8, centre: bool) !usize {
    var line: std.ArrayList(u8) = .empty; // expect: missing-deinit
    if (centre) {
        defer line.deinit(gpa);
        try line.print(gpa, "{s:^9}", .{text});
        return line.items.len;
    }
    try line.appendSlice(gpa, text);
    return line.items.len;
}

test "plain text is not padded" {
    try std.testing.expectEqual(2, try paddedLength(std.testing.allocator, "ok", false));
}
