//! Memory from the page allocator is freed with the testing allocator.
const std = @import("std");

test "a page is zeroed" {
    const page = try std.heap.page_allocator.alloc(u8, 4096);
    defer std.testing.allocator.free(page); // expect: allocator-mismatch
    @memset(page, 0);
}
