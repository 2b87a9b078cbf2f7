//! An error that is named through its set runs the errdefer like any other.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Refusal = error{ TooLong, OutOfMemory };

fn shout(gpa: Allocator, word: []const u8) Refusal![]u8 {
    const loud = try std.ascii.allocUpperString(gpa, word);
    errdefer gpa.free(loud);
    if (loud.len > 4) return Refusal.TooLong;
    return loud;
}

test "long words are refused" {
    try std.testing.expectError(error.TooLong, shout(std.testing.allocator, "harbour"));
}
