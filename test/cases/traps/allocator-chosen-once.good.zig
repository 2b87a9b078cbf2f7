//! An allocator is chosen by a condition, and the same choice serves the allocation and the free.
const std = @import("std");
const Allocator = std.mem.Allocator;

var debug_state: std.heap.DebugAllocator(.{}) = .init;

fn pick(large: bool) Allocator {
    return if (large) std.heap.page_allocator else std.testing.allocator;
}

fn global() Allocator {
    return debug_state.allocator();
}

fn checksum(size: usize) !u8 {
    const bytes = try pick(size > 4096).alloc(u8, size);
    defer pick(size > 4096).free(bytes);
    const spare = try debug_state.allocator().alloc(u8, size);
    defer global().free(spare);
    const large = size > 100;
    const third = if (large) try std.heap.page_allocator.alloc(u8, size) else try global().alloc(u8, size);
    defer if (large) std.heap.page_allocator.free(third) else global().free(third);
    bytes[0] = 1;
    return bytes[0];
}

test "small and large" {
    try std.testing.expectEqual(try checksum(8), try checksum(9000));
}
