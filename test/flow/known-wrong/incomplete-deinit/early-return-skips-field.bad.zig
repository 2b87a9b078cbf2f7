//! deinit returns early when one optional field is null, before it releases another.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Request = struct {
    body: ?[]u8 = null,
    url: []u8,

    fn init(gpa: Allocator, url: []const u8) !Request {
        return .{ .url = try gpa.dupe(u8, url) };
    }

    fn deinit(self: Request, gpa: Allocator) void { // expect: incomplete-deinit
        gpa.free(self.body orelse return);
        gpa.free(self.url);
    }
};

test "a request without a body" {
    const request = try Request.init(std.testing.allocator, "/");
    request.deinit(std.testing.allocator);
}
