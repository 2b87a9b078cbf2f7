//! Owned values leave a function in a tuple, and the destructured parts are freed or stored.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn splitHeader(gpa: Allocator, line: []const u8) !?struct { []u8, []u8 } {
    const name, const value = std.mem.cutScalar(u8, line, ':') orelse return null;
    const lower = try std.ascii.allocLowerString(gpa, name);
    errdefer gpa.free(lower);
    return .{ lower, try gpa.dupe(u8, value) };
}

fn hostOf(gpa: Allocator, lines: []const []const u8) !?[]u8 {
    var host: ?[]u8 = null;
    errdefer if (host) |text| gpa.free(text);
    for (lines) |line| {
        const name, var value: ?[]u8 = try splitHeader(gpa, line) orelse continue;
        defer gpa.free(name);
        defer if (value) |text| gpa.free(text);
        if (std.mem.eql(u8, name, "host")) std.mem.swap(?[]u8, &host, &value);
    }
    return host;
}

test "the last host wins" {
    const host = (try hostOf(std.testing.allocator, &.{ "Host:a", "x", "Via:b", "HOST:c" })).?;
    defer std.testing.allocator.free(host);
    try std.testing.expectEqualStrings("c", host);
}
