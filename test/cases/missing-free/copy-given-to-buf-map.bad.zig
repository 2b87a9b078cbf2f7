//! BufMap.put makes its own copies, so the value printed for it is still the caller's.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn setPort(gpa: Allocator, env: *std.BufMap, port: u16) !void {
    const value = try std.fmt.allocPrint(gpa, "{d}", .{port}); // expect: missing-free
    try env.put("PORT", value);
}

test "the port is set" {
    var env = std.BufMap.init(std.testing.allocator);
    defer env.deinit();
    try setPort(std.testing.allocator, &env, 8080);
    try std.testing.expectEqualStrings("8080", env.get("PORT").?);
}
