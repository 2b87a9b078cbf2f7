//! A while loop reads a field's items up to its length.
const std = @import("std");

const Till = struct {
    coins: std.ArrayList(u32) = .empty,

    fn total(self: Till) u32 {
        var sum: u32 = 0;
        var index: usize = 0;
        while (index < self.coins.items.len) : (index += 1) {
            sum += self.coins.items[index];
        }
        return sum;
    }
};

test "coins add up" {
    var till: Till = .{};
    defer till.coins.deinit(std.testing.allocator);
    try till.coins.appendSlice(std.testing.allocator, &.{ 5, 20 });
    try std.testing.expectEqual(25, till.total());
}
