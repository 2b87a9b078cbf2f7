//! Only the slice that realloc returns is read.
const std = @import("std");

test "growing keeps the first sample" {
    const gpa = std.testing.allocator;
    const small = try gpa.dupe(u32, &.{ 11, 12 });
    const large = gpa.realloc(small, 9000) catch |err| {
        gpa.free(small);
        return err;
    };
    defer gpa.free(large);
    try std.testing.expectEqual(11, large[0]);
}
