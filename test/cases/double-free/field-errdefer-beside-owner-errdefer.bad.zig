//! One errdefer frees a buffer, and a later one releases the struct that now holds it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Packet = struct {
    body: []u8,

    fn deinit(self: *Packet, gpa: Allocator) void {
        gpa.free(self.body);
    }

    fn decode(gpa: Allocator, bytes: []const u8) !Packet {
        const body = try gpa.dupe(u8, bytes);
        errdefer gpa.free(body); // expect: double-free
        var packet: Packet = .{ .body = body };
        errdefer packet.deinit(gpa);
        if (body[0] != 0x7e) return error.BadMagic;
        return packet;
    }
};

test "a wrong first byte is refused" {
    try std.testing.expectError(error.BadMagic, Packet.decode(std.testing.allocator, "junk"));
}
