//! Two bugs that compile without a word: a leak and a stale pointer.

const std = @import("std");

const Track = struct { title: []const u8, plays: u32 = 0 };

const Playlist = struct {
    tracks: std.ArrayList(Track) = .empty,

    fn deinit(self: *Playlist, gpa: std.mem.Allocator) void {
        self.tracks.deinit(gpa);
    }

    fn add(self: *Playlist, gpa: std.mem.Allocator, title: []const u8) !void {
        try self.tracks.append(gpa, .{ .title = title });
    }

    /// Plays the first track and queues it again.
    fn repeatFirst(self: *Playlist, gpa: std.mem.Allocator) !void {
        const first = &self.tracks.items[0];
        try self.add(gpa, first.title);
        first.plays += 1;
    }

    fn printTitles(self: Playlist, gpa: std.mem.Allocator) !void {
        var text: std.ArrayList(u8) = .empty;
        for (self.tracks.items) |track| try text.print(gpa, "{s}\n", .{track.title});
        std.debug.print("{s}", .{text.items});
    }
};

test Playlist {
    const gpa = std.testing.allocator;
    var playlist: Playlist = .{};
    defer playlist.deinit(gpa);
    try playlist.add(gpa, "Overture");
    try playlist.repeatFirst(gpa);
    try playlist.printTitles(gpa);
}
