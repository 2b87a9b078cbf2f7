//! A dynamic bit set is never released.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn primesBelow(gpa: Allocator, limit: usize) !usize {
    var sieve = try std.DynamicBitSetUnmanaged.initFull(gpa, limit); // expect: missing-deinit
    sieve.setRangeValue(.{ .start = 0, .end = 2 }, false);
    for (2..limit) |n| {
        var multiple = n * n;
        while (multiple < limit) : (multiple += n) sieve.unset(multiple);
    }
    return sieve.count();
}

test "eight primes lie below twenty" {
    try std.testing.expectEqual(8, try primesBelow(std.testing.allocator, 20));
}
