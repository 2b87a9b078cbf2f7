//! A union holds short strings inline and long ones on the heap, and its length says which.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Name = struct {
    len: usize,
    data: union { short: [8]u8, long: [*]u8 },

    fn init(gpa: Allocator, text: []const u8) !Name {
        if (text.len > 8) return .{ .len = text.len, .data = .{ .long = (try gpa.dupe(u8, text)).ptr } };
        var name: Name = .{ .len = text.len, .data = .{ .short = undefined } };
        @memcpy(name.data.short[0..text.len], text);
        return name;
    }

    fn deinit(self: Name, gpa: Allocator) void {
        if (self.len > 8) gpa.free(self.data.long[0..self.len]);
    }
};

test "short and long names" {
    const gpa = std.testing.allocator;
    for ([_][]const u8{ "Al", "Bartholomew" }) |text| {
        const name = try Name.init(gpa, text);
        defer name.deinit(gpa);
        try std.testing.expectEqual(text.len, name.len);
    }
}
