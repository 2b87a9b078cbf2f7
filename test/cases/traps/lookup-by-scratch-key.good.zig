//! A scratch key is only looked up, so what the lookup returns does not point into it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const colours: std.StaticStringMap([]const u8) = .initComptime(.{.{ "red", "#f00" }});
const Unit = enum { metre, second };

fn resolve(gpa: Allocator, aliases: std.StringHashMap([]const u8), name: []const u8) !?[]const u8 {
    const key = try std.ascii.allocLowerString(gpa, name);
    defer gpa.free(key);
    if (aliases.getKey(key)) |known| return known;
    if (aliases.get(key)) |alias| return alias;
    if (std.meta.stringToEnum(Unit, key)) |unit| return @tagName(unit);
    return colours.get(key);
}

fn beforeMarker(gpa: Allocator, text: []const u8, id: u8, buffer: []u8) ![]const u8 {
    const marker = try std.fmt.allocPrint(gpa, "<{d}>", .{id});
    defer gpa.free(marker);
    if (text.len == 0) return std.fmt.bufPrint(buffer, "{s}", .{marker});
    if (text[0] == '<') return std.mem.trimStart(u8, text, marker);
    var parts = std.mem.splitSequence(u8, text, marker);
    return parts.first();
}

test "results outlive the keys" {
    const aliases = std.StringHashMap([]const u8).init(std.testing.allocator);
    try std.testing.expectEqualStrings("#f00", (try resolve(std.testing.allocator, aliases, "RED")).?);
    var buffer: [8]u8 = undefined;
    try std.testing.expectEqualStrings("a", try beforeMarker(std.testing.allocator, "a<1>b", 1, &buffer));
}
