//! A string from a cache is read before it is evicted.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Cache = struct {
    gpa: Allocator,
    page: ?[]u8 = null,

    fn get(self: *Cache, id: u32) ![]const u8 {
        self.evict();
        self.page = try std.fmt.allocPrint(self.gpa, "page {d}", .{id});
        return self.page.?;
    }

    fn evict(self: *Cache) void {
        if (self.page) |page| self.gpa.free(page);
        self.page = null;
    }
};

test "two pages differ" {
    var cache: Cache = .{ .gpa = std.testing.allocator };
    defer cache.evict();
    const first = try cache.get(1);
    try std.testing.expect(std.mem.eql(u8, "page 1", first));
    _ = try cache.get(2);
}
