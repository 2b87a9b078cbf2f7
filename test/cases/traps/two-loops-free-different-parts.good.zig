//! Two loops over one list free different fields, or different halves.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Pair = struct { key: []u8, value: []u8 };

fn release(gpa: Allocator, pairs: []Pair) void {
    for (pairs) |pair| gpa.free(pair.key);
    for (pairs) |pair| gpa.free(pair.value);
}

fn keepFirst(gpa: Allocator, count: usize) ![]u8 {
    var names: std.ArrayList([]u8) = try .initCapacity(gpa, count);
    defer names.deinit(gpa);
    for (0..count) |_| names.appendAssumeCapacity(gpa.dupe(u8, "n") catch @panic("out of memory"));
    for (names.items[1..2]) |name| gpa.free(name);
    for (names.items[2..]) |name| gpa.free(name);
    return names.items[0];
}

test "everything is freed once" {
    const gpa = std.testing.allocator;
    var pairs = [_]Pair{.{ .key = try keepFirst(gpa, 4), .value = try gpa.dupe(u8, "v") }};
    release(gpa, &pairs);
}
