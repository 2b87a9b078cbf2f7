//! A trimmed view of a scratch copy is copied before it is stored through an out-parameter.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn normalise(gpa: Allocator, input: []const u8, out: *[]const u8) !void {
    const lower = try std.ascii.allocLowerString(gpa, input);
    defer gpa.free(lower);
    out.* = try gpa.dupe(u8, std.mem.trim(u8, lower, " "));
}

test "spaces and capitals go" {
    var result: []const u8 = "";
    try normalise(std.testing.allocator, " Yes ", &result);
    defer std.testing.allocator.free(result);
    try std.testing.expect(std.mem.eql(u8, "yes", result));
}
