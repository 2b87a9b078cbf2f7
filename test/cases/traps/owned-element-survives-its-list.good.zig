//! One owned string is taken out and returned, while a defer frees the rest with the list.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn median(gpa: Allocator, numbers: []const u32) ![]u8 {
    var texts: std.ArrayList([]u8) = try .initCapacity(gpa, numbers.len);
    defer {
        for (texts.items) |text| gpa.free(text);
        texts.deinit(gpa);
    }
    for (numbers) |number| texts.appendAssumeCapacity(try std.fmt.allocPrint(gpa, "{d}", .{number}));
    if (texts.items.len == 1) return texts.pop().?;
    if (texts.items.len == 2) {
        const first = texts.items[0];
        texts.items[0] = &.{};
        return first;
    }
    return texts.swapRemove(texts.items.len / 2);
}

test "one, two and three numbers" {
    for (1..4) |count| {
        const text = try median(std.testing.allocator, ([_]u32{ 5, 5, 5 })[0..count]);
        defer std.testing.allocator.free(text);
        try std.testing.expectEqualStrings("5", text);
    }
}
