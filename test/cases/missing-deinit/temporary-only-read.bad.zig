//! A list that a function returns is read in the same expression and dropped.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn divisors(gpa: Allocator, n: u32) !std.array_list.Managed(u32) {
    var found = std.array_list.Managed(u32).init(gpa);
    errdefer found.deinit();
    var d: u32 = 1;
    while (d <= n) : (d += 1) if (n % d == 0) try found.append(d);
    return found;
}

fn isPrime(gpa: Allocator, n: u32) !bool {
    return (try divisors(gpa, n)).items.len == 2; // expect: missing-deinit
}

test "seven is prime" {
    try std.testing.expect(try isPrime(std.testing.allocator, 7));
}
