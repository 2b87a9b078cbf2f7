//! The default after orelse is allocated, and never freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn titleLength(gpa: Allocator, title: ?[]const u8, id: u32) !usize {
    const shown = title orelse try std.fmt.allocPrint(gpa, "Untitled {d}", .{id}); // expect: missing-free
    return shown.len;
}

test "with and without a title" {
    try std.testing.expectEqual(10, try titleLength(std.testing.allocator, null, 1));
    try std.testing.expectEqual(3, try titleLength(std.testing.allocator, "Ode", 1));
}
