//! A managed map is abandoned when a duplicate key makes the function return an error.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn indexOfNames(gpa: Allocator, names: []const []const u8) !std.StringHashMap(usize) {
    var index = std.StringHashMap(usize).init(gpa); // expect: missing-errdefer
    for (names, 0..) |name, position| {
        if (try index.fetchPut(name, position)) |_| return error.Duplicate;
    }
    return index;
}

test "a duplicate is refused" {
    try std.testing.expectError(error.Duplicate, indexOfNames(std.testing.allocator, &.{ "a", "a" }));
}
