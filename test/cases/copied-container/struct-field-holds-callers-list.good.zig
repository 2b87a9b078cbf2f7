//! A helper struct takes a pointer to the caller's list.
const std = @import("std");

const Emitter = struct {
    out: *std.array_list.Managed(u8),

    fn emit(self: *Emitter, text: []const u8) !void {
        try self.out.appendSlice(text);
    }
};

test "the caller sees what was emitted" {
    var out = std.array_list.Managed(u8).init(std.testing.allocator);
    defer out.deinit();
    var emitter: Emitter = .{ .out = &out };
    try emitter.emit("nop");
    try std.testing.expectEqualStrings("nop", out.items);
}
