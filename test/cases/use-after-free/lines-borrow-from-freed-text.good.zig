//! A returned list holds slices of the caller's text.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn lines(gpa: Allocator, source: []const u8) ![][]const u8 {
    var list: std.ArrayList([]const u8) = .empty;
    defer list.deinit(gpa);
    var it = std.mem.tokenizeAny(u8, source, "\r\n");
    while (it.next()) |line| try list.append(gpa, line);
    return list.toOwnedSlice(gpa);
}

test "two lines" {
    const found = try lines(std.testing.allocator, "a\r\nb");
    defer std.testing.allocator.free(found);
    try std.testing.expect(std.mem.eql(u8, "b", found[1]));
}
