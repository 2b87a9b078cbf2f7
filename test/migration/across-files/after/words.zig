const std = @import("std");

pub const List = std.ArrayList([]const u8);

pub fn split(
    gpa: std.mem.Allocator,
    /// Receives the words.
    out: *List,
    text: []const u8,
) !void {
    var it = std.mem.tokenizeScalar(u8, text, ' ');
    while (it.next()) |word| try out.append(gpa, word);
}

pub fn parse(allocator: std.mem.Allocator, text: []const u8) !List {
    var list: List = .empty;
    errdefer list.deinit(allocator);
    try split(allocator, &list, text);
    return list;
}
