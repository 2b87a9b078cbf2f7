//! A constructor releases its map only on error.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Keywords = struct {
    ids: std.StringHashMap(u8),

    fn init(gpa: Allocator) !Keywords {
        var ids = std.StringHashMap(u8).init(gpa);
        errdefer ids.deinit();
        try ids.put("if", 1);
        return .{ .ids = ids };
    }
};

test "if is a keyword" {
    var keywords = try Keywords.init(std.testing.allocator);
    defer keywords.ids.deinit();
    try std.testing.expectEqual(1, keywords.ids.get("if"));
}
