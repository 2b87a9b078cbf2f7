//! A builder's field is handed out by finish, which the type's deinit leaves to the caller.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Builder = struct {
    scratch: std.ArrayList(u8) = .empty,
    result: ?[]u8 = null,

    fn deinit(self: *Builder, gpa: Allocator) void {
        self.scratch.deinit(gpa);
        if (self.result) |bytes| gpa.free(bytes);
    }

    fn seal(self: *Builder, gpa: Allocator) !void {
        std.debug.assert(self.result == null);
        self.result = try self.scratch.toOwnedSlice(gpa);
    }

    fn finish(self: *Builder) []u8 {
        defer self.result = null;
        return self.result.?;
    }
};

fn build(gpa: Allocator) ![]u8 {
    var builder: Builder = .{};
    defer builder.deinit(gpa);
    try builder.scratch.appendSlice(gpa, "ok");
    try builder.seal(gpa);
    return builder.finish();
}

test "the result outlives its builder" {
    const bytes = try build(std.testing.allocator);
    defer std.testing.allocator.free(bytes);
    try std.testing.expectEqualStrings("ok", bytes);
}
