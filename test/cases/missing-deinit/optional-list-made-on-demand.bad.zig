//! A list made on demand inside an optional is never released.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn countWarnings(gpa: Allocator, levels: []const u8) !usize {
    var warnings: ?std.array_list.Managed(u8) = null; // expect: missing-deinit
    for (levels) |level| {
        if (level < 5) continue;
        if (warnings == null) warnings = .init(gpa);
        try warnings.?.append(level);
    }
    return if (warnings) |list| list.items.len else 0;
}

test "one level is high" {
    try std.testing.expectEqual(1, try countWarnings(std.testing.allocator, &.{ 2, 9 }));
}
