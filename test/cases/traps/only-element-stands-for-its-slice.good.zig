//! A pointer to the only element of an allocation is destroyed in its place.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Sector = struct {
    header: *u64,

    fn init(gpa: Allocator) !Sector {
        const one = try gpa.alloc(u64, 1);
        return .{ .header = &one[0] };
    }

    fn deinit(self: Sector, gpa: Allocator) void {
        gpa.destroy(self.header);
    }
};

test "the header can be written" {
    const sector = try Sector.init(std.testing.allocator);
    defer sector.deinit(std.testing.allocator);
    sector.header.* = 7;
    try std.testing.expectEqual(7, sector.header.*);
}
