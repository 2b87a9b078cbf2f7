//! A field says whether the struct's slice is a literal or an allocation.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Message = struct {
    text: []const u8,
    allocated: bool = false,

    fn describe(gpa: Allocator, code: u8) Message {
        const text = std.fmt.allocPrint(gpa, "code {d}", .{code}) catch return .{ .text = "out of memory" };
        return .{ .text = text, .allocated = true };
    }

    fn deinit(self: Message, gpa: Allocator) void {
        if (self.allocated) gpa.free(self.text);
    }
};

test "a message with or without memory" {
    for ([_]Allocator{ std.testing.allocator, std.testing.failing_allocator }) |gpa| {
        const message = Message.describe(gpa, 3);
        defer message.deinit(gpa);
        try std.testing.expect(message.text.len > 0);
    }
}
