//! An arena that main makes and never releases goes with the process.
const std = @import("std");
const Allocator = std.mem.Allocator;

pub fn main() !void {
    var arena: std.heap.ArenaAllocator = .init(std.heap.page_allocator);
    std.log.info("{s}", .{try banner(arena.allocator())});
}

fn banner(
    /// An arena: nothing is freed here.
    memory: Allocator,
) ![]const u8 {
    return std.ascii.allocUpperString(memory, try std.fmt.allocPrint(memory, "v{d}", .{2}));
}

test "the banner is in capitals" {
    var arena: std.heap.ArenaAllocator = .init(std.testing.allocator);
    defer arena.deinit();
    try std.testing.expectEqualStrings("V2", try banner(arena.allocator()));
}
