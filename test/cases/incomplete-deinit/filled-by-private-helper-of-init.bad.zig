//! init has a helper fill a field, and deinit forgets that field.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Matcher = struct {
    pattern: []u8,
    shifts: []usize = &.{},

    fn init(gpa: Allocator, pattern: []const u8) !Matcher {
        var self: Matcher = .{ .pattern = try gpa.dupe(u8, pattern) };
        errdefer gpa.free(self.pattern);
        try self.buildShifts(gpa);
        return self;
    }

    fn buildShifts(self: *Matcher, gpa: Allocator) !void {
        self.shifts = try gpa.alloc(usize, self.pattern.len);
        @memset(self.shifts, 1);
    }

    fn deinit(self: *Matcher, gpa: Allocator) void { // expect: incomplete-deinit
        gpa.free(self.pattern);
    }
};

test "one shift for each byte" {
    var matcher = try Matcher.init(std.testing.allocator, "abc");
    defer matcher.deinit(std.testing.allocator);
    try std.testing.expectEqual(3, matcher.shifts.len);
}
