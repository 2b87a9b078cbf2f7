//! deinit releases each field whatever the other holds.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Request = struct {
    body: ?[]u8 = null,
    url: []u8,

    fn init(gpa: Allocator, url: []const u8) !Request {
        return .{ .url = try gpa.dupe(u8, url) };
    }

    fn deinit(self: Request, gpa: Allocator) void {
        if (self.body) |body| gpa.free(body);
        gpa.free(self.url);
    }
};

test "a request without a body" {
    const request = try Request.init(std.testing.allocator, "/");
    request.deinit(std.testing.allocator);
}
