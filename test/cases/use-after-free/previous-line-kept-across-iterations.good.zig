//! A loop keeps only a hash from one round to the next.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn countRepeats(gpa: Allocator, lines: []const []const u8) !usize {
    var previous: u64 = 0;
    var repeats: usize = 0;
    for (lines) |line| {
        const lower = try std.ascii.allocLowerString(gpa, line);
        defer gpa.free(lower);
        const hash = std.hash.Wyhash.hash(0, lower);
        if (previous == hash) repeats += 1;
        previous = hash;
    }
    return repeats;
}

test "case does not matter" {
    try std.testing.expectEqual(1, try countRepeats(std.testing.allocator, &.{ "Hi", "hI" }));
}
