//! Only an arena's state is stored, and each use promotes it and writes it back.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Strings = struct {
    state: std.heap.ArenaAllocator.State = .{},

    fn deinit(self: *Strings, gpa: Allocator) void {
        self.state.promote(gpa).deinit();
    }

    fn keep(self: *Strings, gpa: Allocator, text: []const u8) ![]u8 {
        var arena = self.state.promote(gpa);
        defer self.state = arena.state;
        return arena.allocator().dupe(u8, text);
    }
};

test "a string is kept" {
    var strings: Strings = .{};
    defer strings.deinit(std.testing.allocator);
    try std.testing.expectEqualStrings("a", try strings.keep(std.testing.allocator, "a"));
}
