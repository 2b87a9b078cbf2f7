//! A method takes self by pointer.
const std = @import("std");

const Visits = struct {
    counts: std.AutoHashMap(u8, u32),

    fn note(self: *Visits, page: u8) !void {
        try self.counts.put(page, 1);
    }
};

test "a visit is noted" {
    var visits: Visits = .{ .counts = .init(std.testing.allocator) };
    defer visits.counts.deinit();
    try visits.note(1);
    try std.testing.expectEqual(1, visits.counts.count());
}
