//! The allocated default is freed when it was used.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn titleLength(gpa: Allocator, title: ?[]const u8, id: u32) !usize {
    const shown = title orelse try std.fmt.allocPrint(gpa, "Untitled {d}", .{id});
    defer if (title == null) gpa.free(shown);
    return shown.len;
}

test "with and without a title" {
    try std.testing.expectEqual(10, try titleLength(std.testing.allocator, null, 1));
    try std.testing.expectEqual(3, try titleLength(std.testing.allocator, "Ode", 1));
}
