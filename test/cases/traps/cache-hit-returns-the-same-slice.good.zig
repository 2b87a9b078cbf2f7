//! A getter allocates on its first call only, and its result is the struct's to free.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Person = struct {
    first: []const u8,
    full: ?[]u8 = null,

    fn deinit(self: *Person, gpa: Allocator) void {
        if (self.full) |name| gpa.free(name);
    }

    fn fullName(self: *Person, gpa: Allocator) ![]const u8 {
        return self.full orelse made: {
            self.full = try std.mem.concat(gpa, u8, &.{ self.first, " Doe" });
            break :made self.full.?;
        };
    }
};

test "both calls give one slice" {
    const gpa = std.testing.allocator;
    var person: Person = .{ .first = "Jo" };
    defer person.deinit(gpa);
    const first = try person.fullName(gpa);
    const second = try person.fullName(gpa);
    try std.testing.expectEqualStrings(first, second);
}
