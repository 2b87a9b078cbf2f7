//! Each holder releases a counted value once, and only the last release destroys it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Shared = struct {
    refs: u32 = 1,
    bytes: []u8,

    fn create(gpa: Allocator, text: []const u8) !*Shared {
        const self = try gpa.create(Shared);
        errdefer gpa.destroy(self);
        self.* = .{ .bytes = try gpa.dupe(u8, text) };
        return self;
    }

    fn retain(self: *Shared) *Shared {
        self.refs += 1;
        return self;
    }

    fn release(self: *Shared, gpa: Allocator) void {
        self.refs -= 1;
        if (self.refs > 0) return;
        gpa.free(self.bytes);
        gpa.destroy(self);
    }
};

test "the second holder outlives the first" {
    const gpa = std.testing.allocator;
    const first = try Shared.create(gpa, "logo");
    const second = first.retain();
    first.release(gpa);
    defer second.release(gpa);
    try std.testing.expectEqualStrings("logo", second.bytes);
}
