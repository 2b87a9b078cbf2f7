//! The caller frees a slice that a getter only lent, and the owner frees it again.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Song = struct {
    gpa: Allocator,
    name: []u8,

    fn init(gpa: Allocator, name: []const u8) !Song {
        return .{ .gpa = gpa, .name = try gpa.dupe(u8, name) };
    }

    fn deinit(self: Song) void {
        self.gpa.free(self.name);
    }

    fn title(self: Song) []const u8 {
        return self.name;
    }
};

test "a song has a title" {
    const song = try Song.init(std.testing.allocator, "Reel");
    defer song.deinit(); // expect: double-free
    const title = song.title();
    defer std.testing.allocator.free(title);
    try std.testing.expectEqualStrings("Reel", title);
}
