//! Each concat replaces the previous result without freeing it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn breadcrumbs(gpa: Allocator, pages: []const []const u8) ![]u8 {
    var trail: []u8 = &.{};
    errdefer gpa.free(trail);
    for (pages) |page| {
        trail = try std.mem.concat(gpa, u8, &.{ trail, "/", page }); // expect: missing-free
    }
    return trail;
}

test "pages are joined by slashes" {
    const trail = try breadcrumbs(std.testing.allocator, &.{ "shop", "boots" });
    defer std.testing.allocator.free(trail);
    try std.testing.expectEqualStrings("/shop/boots", trail);
}
