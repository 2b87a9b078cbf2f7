//! A trimmed view of a scratch copy is stored through an out-parameter, past the deferred free.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn normalise(gpa: Allocator, input: []const u8, out: *[]const u8) !void {
    const lower = try std.ascii.allocLowerString(gpa, input);
    defer gpa.free(lower);
    out.* = std.mem.trim(u8, lower, " "); // expect: use-after-free
}

test "spaces and capitals go" {
    var result: []const u8 = "";
    try normalise(std.testing.allocator, " Yes ", &result);
    try std.testing.expect(std.mem.eql(u8, "yes", result));
}
