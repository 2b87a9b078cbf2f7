//! The same strings are in a list and a map, and only the list frees them.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Interner = struct {
    strings: std.ArrayList([]u8) = .empty,
    ids: std.StringHashMapUnmanaged(usize) = .empty,

    fn deinit(self: *Interner, gpa: Allocator) void {
        self.ids.deinit(gpa);
        for (self.strings.items) |string| gpa.free(string);
        self.strings.deinit(gpa);
    }

    fn intern(self: *Interner, gpa: Allocator, text: []const u8) !usize {
        if (self.ids.get(text)) |id| return id;
        try self.strings.ensureUnusedCapacity(gpa, 1);
        const copy = try gpa.dupe(u8, text);
        errdefer gpa.free(copy);
        try self.ids.put(gpa, copy, self.strings.items.len);
        self.strings.appendAssumeCapacity(copy);
        return self.strings.items.len - 1;
    }

    fn forgetIds(self: *Interner) void {
        self.ids.clearRetainingCapacity();
    }
};

test "equal strings share an id" {
    const gpa = std.testing.allocator;
    var interner: Interner = .{};
    defer interner.deinit(gpa);
    try std.testing.expectEqual(try interner.intern(gpa, "a"), try interner.intern(gpa, "a"));
    interner.forgetIds();
}
