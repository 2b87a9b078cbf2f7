//! A deferred free runs exactly when the slice is not returned.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn keepIfLong(gpa: Allocator, text: []const u8) !?[]u8 {
    const upper = try std.ascii.allocUpperString(gpa, text);
    var keep = false;
    defer if (!keep) gpa.free(upper);
    if (upper.len < 4) return null;
    keep = true;
    return upper;
}

test "a short word is dropped" {
    try std.testing.expect(try keepIfLong(std.testing.allocator, "ox") == null);
}
