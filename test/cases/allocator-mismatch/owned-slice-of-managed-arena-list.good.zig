//! The items of a managed list on an arena are copied to the backing allocator.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn initials(gpa: Allocator, names: []const []const u8) !usize {
    var arena = std.heap.ArenaAllocator.init(gpa);
    defer arena.deinit();
    var letters = std.array_list.Managed(u8).init(arena.allocator());
    for (names) |name| try letters.append(name[0]);
    const text = try gpa.dupe(u8, letters.items);
    defer gpa.free(text);
    return text.len;
}

test "two names give two letters" {
    try std.testing.expectEqual(2, try initials(std.testing.allocator, &.{ "Ada", "Lin" }));
}
