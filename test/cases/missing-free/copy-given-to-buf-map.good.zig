//! A value printed for BufMap.put is freed after the map has copied it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn setPort(gpa: Allocator, env: *std.BufMap, port: u16) !void {
    const value = try std.fmt.allocPrint(gpa, "{d}", .{port});
    defer gpa.free(value);
    try env.put("PORT", value);
}

test "the port is set" {
    var env = std.BufMap.init(std.testing.allocator);
    defer env.deinit();
    try setPort(std.testing.allocator, &env, 8080);
    try std.testing.expectEqualStrings("8080", env.get("PORT").?);
}
