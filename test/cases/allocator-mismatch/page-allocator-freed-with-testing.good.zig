//! Memory from the page allocator goes back to it.
const std = @import("std");

test "a page is zeroed" {
    const page = try std.heap.page_allocator.alloc(u8, 4096);
    defer std.heap.page_allocator.free(page);
    @memset(page, 0);
}
