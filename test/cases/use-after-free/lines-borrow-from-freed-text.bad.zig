//! A returned list holds slices of a text that a defer frees.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn lines(gpa: Allocator, source: []const u8) ![][]const u8 {
    const text = try std.mem.replaceOwned(u8, gpa, source, "\r", "");
    defer gpa.free(text);
    var list: std.ArrayList([]const u8) = .empty;
    defer list.deinit(gpa);
    var it = std.mem.tokenizeScalar(u8, text, '\n');
    while (it.next()) |line| try list.append(gpa, line);
    return list.toOwnedSlice(gpa); // expect: use-after-free
}

test "two lines" {
    const found = try lines(std.testing.allocator, "a\r\nb");
    defer std.testing.allocator.free(found);
    try std.testing.expect(std.mem.eql(u8, "b", found[1]));
}
