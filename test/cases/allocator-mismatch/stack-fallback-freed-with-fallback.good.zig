//! Memory from a stack-fallback allocator is freed with it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn digitCount(gpa: Allocator, number: u64) !usize {
    var fallback = std.heap.stackFallback(256, gpa);
    const scratch = fallback.get();
    const text = try std.fmt.allocPrint(scratch, "{d}", .{number});
    defer scratch.free(text);
    return text.len;
}

test "three digits" {
    try std.testing.expectEqual(3, try digitCount(std.testing.allocator, 365));
}
