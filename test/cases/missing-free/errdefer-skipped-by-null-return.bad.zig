//! An errdefer stands where a defer is needed, since returning null is no error.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn keepIfLong(gpa: Allocator, text: []const u8) !?[]u8 {
    const upper = try std.ascii.allocUpperString(gpa, text); // expect: missing-free
    var keep = false;
    errdefer if (!keep) gpa.free(upper);
    if (upper.len < 4) return null;
    keep = true;
    return upper;
}

test "a short word is dropped" {
    try std.testing.expect(try keepIfLong(std.testing.allocator, "ox") == null);
}
