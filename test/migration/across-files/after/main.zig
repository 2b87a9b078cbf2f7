//! Lists cross files as parameters, results and fields, and an unreferenced caller changes too.
const std = @import("std");
const words = @import("words.zig");
const Counter = @import("Counter.zig");

fn neverCalled(gpa: std.mem.Allocator, out: *words.List) !void {
    try words.split(gpa, out, "x y");
}

test "a result, a helper and a file as a struct" {
    const gpa = std.testing.allocator;
    var list = try words.parse(gpa, "a b");
    defer list.deinit(gpa);
    try words.split(gpa, &list, "c");

    var counter = Counter.init(gpa);
    defer counter.deinit();
    for (list.items) |word| try counter.add(word);
    try counter.lengths().append(gpa, 0);
    try std.testing.expectEqual(4, counter.sizes.items.len);
}
