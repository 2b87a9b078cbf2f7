//! A method takes self by value, and grows a copy of its map.
const std = @import("std");

const Visits = struct {
    counts: std.AutoHashMap(u8, u32),

    fn note(self: Visits, page: u8) !void {
        var counts = self.counts;
        try counts.put(page, 1); // expect: copied-container
    }
};

test "a visit is noted" {
    var visits: Visits = .{ .counts = .init(std.testing.allocator) };
    defer visits.counts.deinit();
    try visits.note(1);
    try std.testing.expectEqual(1, visits.counts.count());
}
