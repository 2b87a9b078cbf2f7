//! An errdefer covers the error that the call in the return statement may give.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Label = struct {
    text: []u8,

    fn adopt(text: []u8) !Label {
        if (text.len > 4) return error.TooLong;
        return .{ .text = text };
    }

    fn copyOf(gpa: Allocator, text: []const u8) !Label {
        const copy = try gpa.dupe(u8, text);
        errdefer gpa.free(copy);
        return adopt(copy);
    }
};

test "a long label is refused" {
    try std.testing.expectError(error.TooLong, Label.copyOf(std.testing.allocator, "too long"));
}
