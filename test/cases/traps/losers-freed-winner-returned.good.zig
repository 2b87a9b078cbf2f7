//! A loop frees every element but the one that is returned.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn longest(gpa: Allocator, numbers: []const u32) ![]u8 {
    var texts: std.ArrayList([]u8) = try .initCapacity(gpa, numbers.len);
    defer texts.deinit(gpa);
    errdefer for (texts.items) |text| gpa.free(text);
    for (numbers) |number| texts.appendAssumeCapacity(try std.fmt.allocPrint(gpa, "{d}", .{number}));
    var best: usize = 0;
    for (texts.items, 0..) |text, index| {
        if (text.len > texts.items[best].len) best = index;
    }
    for (texts.items, 0..) |text, index| if (index != best) gpa.free(text);
    return texts.items[best];
}

test "the longest number" {
    const text = try longest(std.testing.allocator, &.{ 1, 300, 20 });
    defer std.testing.allocator.free(text);
    try std.testing.expectEqualStrings("300", text);
}
