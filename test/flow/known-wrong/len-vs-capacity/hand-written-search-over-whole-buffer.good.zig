//! A hand-written array searches only the part in use.
const std = @import("std");

const Bytes = struct {
    buffer: []u8,
    len: usize = 0,

    fn push(self: *Bytes, byte: u8) void {
        self.buffer[self.len] = byte;
        self.len += 1;
    }

    fn contains(self: Bytes, byte: u8) bool {
        var index: usize = 0;
        while (index < self.len) : (index += 1) {
            if (self.buffer[index] == byte) return true;
        }
        return false;
    }
};

test "only pushed bytes are found" {
    var bytes: Bytes = .{ .buffer = try std.testing.allocator.alloc(u8, 8) };
    defer std.testing.allocator.free(bytes.buffer);
    bytes.push(1);
    try std.testing.expect(!bytes.contains(0xaa));
}
