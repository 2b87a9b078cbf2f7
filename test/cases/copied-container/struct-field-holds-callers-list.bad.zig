//! A helper struct takes the caller's list by value and grows its own copy.
const std = @import("std");

const Emitter = struct {
    out: std.array_list.Managed(u8),

    fn emit(self: *Emitter, text: []const u8) !void {
        try self.out.appendSlice(text);
    }
};

test "the caller sees what was emitted" {
    var out = std.array_list.Managed(u8).init(std.testing.allocator);
    defer out.deinit();
    var emitter: Emitter = .{ .out = out };
    try emitter.emit("nop"); // expect: copied-container
    try std.testing.expectEqualStrings("nop", out.items);
}
