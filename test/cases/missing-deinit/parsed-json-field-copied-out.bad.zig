//! A number is copied out of parsed JSON, and the parse result is dropped.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Listener = struct { host: []const u8, port: u16 };

fn portOf(gpa: Allocator, json: []const u8) !u16 {
    const parsed = try std.json.parseFromSlice(Listener, gpa, json, .{}); // expect: missing-deinit
    return parsed.value.port;
}

test "the port is read" {
    try std.testing.expectEqual(81, try portOf(std.testing.allocator, "{\"host\":\"a\",\"port\":81}"));
}
