const std = @import("std");

pub const List = std.ArrayList([]const u8);

pub fn split(
    /// Receives the words.
    out: *List,
    text: []const u8,
) !void {
    var it = std.mem.tokenizeScalar(u8, text, ' ');
    while (it.next()) |word| try out.append(word);
}

pub fn parse(allocator: std.mem.Allocator, text: []const u8) !List {
    var list = List.init(allocator);
    errdefer list.deinit();
    try split(&list, text);
    return list;
}
