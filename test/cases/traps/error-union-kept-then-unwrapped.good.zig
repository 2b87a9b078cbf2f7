//! An error union is kept in a name, and its payload is freed where it is unwrapped.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn render(gpa: Allocator, id: u32) ![]u8 {
    if (id == 0) return error.NoSuchPage;
    return std.fmt.allocPrint(gpa, "page {d}", .{id});
}

fn sizeOf(gpa: Allocator, id: u32) usize {
    const attempt = render(gpa, id);
    defer if (attempt) |page| gpa.free(page) else |_| {};
    const page = attempt catch return 0;
    return page.len;
}

test "a missing page has no size" {
    try std.testing.expectEqual(0, sizeOf(std.testing.allocator, 0));
    try std.testing.expectEqual(6, sizeOf(std.testing.allocator, 1));
    if (render(std.testing.allocator, 0)) |_| return error.Rendered else |_| {}
}
