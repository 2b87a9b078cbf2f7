//! A recursive function frees the results of its inner calls and returns a new one.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn sorted(gpa: Allocator, values: []const u8) Allocator.Error![]u8 {
    if (values.len < 2) return gpa.dupe(u8, values);
    const left = try sorted(gpa, values[0 .. values.len / 2]);
    defer gpa.free(left);
    const right = try sorted(gpa, values[values.len / 2 ..]);
    defer gpa.free(right);
    var merged: std.ArrayList(u8) = try .initCapacity(gpa, values.len);
    defer merged.deinit(gpa);
    var rest: [2][]const u8 = .{ left, right };
    while (rest[0].len > 0 and rest[1].len > 0) {
        const lower = &rest[@intFromBool(rest[1][0] < rest[0][0])];
        merged.appendAssumeCapacity(lower.*[0]);
        lower.* = lower.*[1..];
    }
    for (rest) |tail| merged.appendSliceAssumeCapacity(tail);
    return merged.toOwnedSlice(gpa);
}

test "letters are sorted" {
    const letters = try sorted(std.testing.allocator, "zig");
    defer std.testing.allocator.free(letters);
    try std.testing.expectEqualStrings("giz", letters);
}
