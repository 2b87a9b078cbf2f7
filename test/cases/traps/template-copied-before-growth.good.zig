//! Several lists start as copies of one empty list, and each grows on its own.
const std = @import("std");

const Bucket = struct { ids: std.ArrayList(u32) = .empty };

test "buckets are independent" {
    const gpa = std.testing.allocator;
    const blank: Bucket = .{};
    var odd = blank;
    defer odd.ids.deinit(gpa);
    try odd.ids.append(gpa, 1);
    var even = blank;
    defer even.ids.deinit(gpa);
    try even.ids.append(gpa, 2);
    var many: [3]Bucket = @splat(blank);
    defer for (&many) |*bucket| bucket.ids.deinit(gpa);
    for (0..9) |id| try many[id % 3].ids.append(gpa, @intCast(id));
    try std.testing.expectEqual(3, many[1].ids.items.len);
}
