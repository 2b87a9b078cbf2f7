//! A temporary allocator is stored in a longer-lived struct only for the length of a call.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Evaluator = struct {
    scratch: Allocator,

    fn width(self: *Evaluator, number: u32) !usize {
        const text = try std.fmt.allocPrint(self.scratch, "{d}", .{number});
        defer self.scratch.free(text);
        return text.len;
    }

    fn widthOnStack(self: *Evaluator, number: u32) !usize {
        var buffer: [64]u8 = undefined;
        var fixed = std.heap.FixedBufferAllocator.init(&buffer);
        const previous = self.scratch;
        self.scratch = fixed.allocator();
        defer self.scratch = previous;
        return self.width(number);
    }
};

test "both allocators give one answer" {
    var evaluator: Evaluator = .{ .scratch = std.testing.allocator };
    try std.testing.expectEqual(try evaluator.widthOnStack(42), try evaluator.width(42));
}
