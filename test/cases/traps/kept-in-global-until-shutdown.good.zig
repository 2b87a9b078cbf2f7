//! A copy is stored in a global, which another function frees.
const std = @import("std");
const Allocator = std.mem.Allocator;

var locale: ?[]u8 = null;

const registry = struct {
    var names: std.ArrayList([]const u8) = .empty;
};

fn setLocale(gpa: Allocator, name: []const u8) !void {
    const copy = try gpa.dupe(u8, name);
    if (locale) |old| gpa.free(old);
    locale = copy;
    try registry.names.append(gpa, name);
}

fn shutdown(gpa: Allocator) void {
    if (locale) |name| gpa.free(name);
    locale = null;
    registry.names.clearAndFree(gpa);
}

test "the locale changes twice" {
    defer shutdown(std.testing.allocator);
    try setLocale(std.testing.allocator, "fi");
    try setLocale(std.testing.allocator, "sv");
}
