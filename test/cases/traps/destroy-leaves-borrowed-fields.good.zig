//! A destroy method frees what its type allocated, and leaves what the caller lent or still holds.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Viewer = struct {
    gpa: Allocator,
    document: []const u8,
    lines: *std.ArrayList(u32),
    cache: std.ArrayList(u8) = .empty,

    fn create(gpa: Allocator, document: []const u8, lines: *std.ArrayList(u32)) !*Viewer {
        const self = try gpa.create(Viewer);
        self.* = .{ .gpa = gpa, .document = document, .lines = lines };
        return self;
    }

    fn scroll(self: *Viewer) !void {
        try self.lines.append(self.gpa, 1);
        try self.cache.appendSlice(self.gpa, self.document);
    }

    fn finish(self: *Viewer) std.ArrayList(u8) {
        const cache = self.cache;
        self.gpa.destroy(self);
        return cache;
    }

    fn destroy(self: *Viewer) void {
        const gpa = self.gpa;
        var cache = self.finish();
        cache.deinit(gpa);
    }
};

test "a viewer borrows its document" {
    const gpa = std.testing.allocator;
    const document = try gpa.dupe(u8, "text");
    defer gpa.free(document);
    var lines: std.ArrayList(u32) = .empty;
    defer lines.deinit(gpa);
    const viewer = try Viewer.create(gpa, document, &lines);
    defer viewer.destroy();
    try viewer.scroll();
}
