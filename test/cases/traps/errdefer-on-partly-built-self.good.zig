//! One errdefer on the whole struct covers each field as it is filled in.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Config = struct {
    name: []const u8 = &.{},
    home: ?[]const u8 = null,
    paths: std.ArrayList([]const u8) = .empty,

    fn deinit(self: *Config, gpa: Allocator) void {
        gpa.free(self.name);
        if (self.home) |home| gpa.free(home);
        for (self.paths.items) |path| gpa.free(path);
        self.paths.deinit(gpa);
    }

    fn parse(gpa: Allocator, text: []const u8) !Config {
        var config: Config = .{};
        errdefer config.deinit(gpa);
        var words = std.mem.tokenizeScalar(u8, text, ' ');
        config.name = try gpa.dupe(u8, words.next() orelse return error.NoName);
        while (words.next()) |word| {
            if (word[0] == '~') {
                if (config.home != null) return error.TwoHomes;
                config.home = try gpa.dupe(u8, word);
            } else {
                const slot = try config.paths.addOne(gpa);
                errdefer _ = config.paths.pop();
                slot.* = try gpa.dupe(u8, word);
            }
        }
        return config;
    }
};

fn roundTrip(gpa: Allocator) !void {
    var config = try Config.parse(gpa, "app ~me bin lib");
    config.deinit(gpa);
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, roundTrip, .{});
}
