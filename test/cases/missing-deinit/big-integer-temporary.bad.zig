//! A big integer used as a temporary is never released.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Big = std.math.big.int.Managed;

fn bitsOfSquare(gpa: Allocator, value: u64) !usize {
    var base = try Big.initSet(gpa, value);
    defer base.deinit();
    var square = try Big.init(gpa); // expect: missing-deinit
    try square.mul(&base, &base);
    return square.bitCountAbs();
}

test "sixteen has five bits" {
    try std.testing.expectEqual(5, try bitsOfSquare(std.testing.allocator, 4));
}
