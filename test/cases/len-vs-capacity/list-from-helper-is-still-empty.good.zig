//! A helper returns a list filled with zeros, and the caller indexes it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn counters(gpa: Allocator, count: usize) !std.ArrayList(u32) {
    var list: std.ArrayList(u32) = try .initCapacity(gpa, count);
    list.appendNTimesAssumeCapacity(0, count);
    return list;
}

test "a counter is set" {
    var list = try counters(std.testing.allocator, 4);
    defer list.deinit(std.testing.allocator);
    list.items[2] = 1;
}
