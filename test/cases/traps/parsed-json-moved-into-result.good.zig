//! A parse result is returned whole, or its arena is kept beside the value.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Theme = struct { name: []const u8 };

const Loaded = struct {
    arena: *std.heap.ArenaAllocator,
    theme: Theme,

    fn load(gpa: Allocator, json: []const u8) !Loaded {
        const parsed = try std.json.parseFromSlice(Theme, gpa, json, .{});
        errdefer parsed.deinit();
        if (parsed.value.name.len == 0) return error.Nameless;
        return .{ .arena = parsed.arena, .theme = parsed.value };
    }

    fn deinit(self: Loaded, gpa: Allocator) void {
        self.arena.deinit();
        gpa.destroy(self.arena);
    }
};

test "a theme is loaded" {
    const loaded = try Loaded.load(std.testing.allocator, "{\"name\":\"dusk\"}");
    defer loaded.deinit(std.testing.allocator);
    try std.testing.expectEqualStrings("dusk", loaded.theme.name);
}
