//! A string of parsed JSON is freed by itself.
const std = @import("std");

const Greeting = struct { text: []const u8 };

test "a greeting is parsed" {
    const gpa = std.testing.allocator;
    const parsed = try std.json.parseFromSlice(Greeting, gpa, "{\"text\":\"hi\"}", .{ .allocate = .alloc_always });
    defer parsed.deinit();
    defer gpa.free(parsed.value.text); // expect: invalid-free|allocator-mismatch
    try std.testing.expectEqualStrings("hi", parsed.value.text);
}
