//! A helper returns a list with capacity only, and the caller indexes it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn counters(gpa: Allocator, count: usize) !std.ArrayList(u32) {
    return .initCapacity(gpa, count);
}

test "a counter is set" {
    var list = try counters(std.testing.allocator, 4);
    defer list.deinit(std.testing.allocator);
    list.items[2] = 1; // expect: len-vs-capacity
}
