//! A loop keeps a slice from one round to the next, though a defer frees it in each.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn countRepeats(gpa: Allocator, lines: []const []const u8) !usize {
    var previous: []const u8 = "";
    var repeats: usize = 0;
    for (lines) |line| {
        const lower = try std.ascii.allocLowerString(gpa, line);
        defer gpa.free(lower);
        if (std.mem.eql(u8, previous, lower)) repeats += 1; // expect: use-after-free
        previous = lower;
    }
    return repeats;
}

test "case does not matter" {
    try std.testing.expectEqual(1, try countRepeats(std.testing.allocator, &.{ "Hi", "hI" }));
}
