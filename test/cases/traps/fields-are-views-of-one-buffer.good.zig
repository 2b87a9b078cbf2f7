//! Two fields point into a third, which alone is freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Address = struct {
    buffer: []u8,
    user: []const u8,
    host: []const u8,

    fn parse(gpa: Allocator, text: []const u8) !Address {
        const buffer = try std.ascii.allocLowerString(gpa, text);
        errdefer gpa.free(buffer);
        const at = std.mem.findScalar(u8, buffer, '@') orelse return error.NoHost;
        return .{ .user = buffer[0..at], .host = buffer[at + 1 ..], .buffer = buffer };
    }

    fn deinit(self: Address, gpa: Allocator) void {
        gpa.free(self.buffer);
    }
};

test "the host follows the at sign" {
    const address = try Address.parse(std.testing.allocator, "Me@Home");
    defer address.deinit(std.testing.allocator);
    try std.testing.expectEqualStrings("home", address.host);
}
