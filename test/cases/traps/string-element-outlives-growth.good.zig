//! A slice stored as an element points outside the list, so it survives the list's growth and release.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Entry = struct { name: []const u8 };

fn firstName(gpa: Allocator, names: []const []const u8) ![]const u8 {
    var entries: std.ArrayList(Entry) = .empty;
    defer entries.deinit(gpa);
    try entries.append(gpa, .{ .name = names[0] });
    const first = entries.items[0].name;
    for (names[1..]) |name| try entries.append(gpa, .{ .name = name });
    return if (first.len > 0) first else entries.items[1].name;
}

test "the first name that is not empty" {
    try std.testing.expectEqualStrings("Bo", try firstName(std.testing.allocator, &.{ "", "Bo" }));
}
