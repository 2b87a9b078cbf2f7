//! A callee returns whether it kept its argument, and the caller frees it otherwise.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Slot = struct {
    name: ?[]u8 = null,

    fn offer(self: *Slot, name: []u8) bool {
        if (self.name != null) return false;
        self.name = name;
        return true;
    }
};

fn claim(gpa: Allocator, slot: *Slot, name: []const u8) !void {
    const copy = try gpa.dupe(u8, name);
    if (!slot.offer(copy)) gpa.free(copy);
}

test "the first claim wins" {
    const gpa = std.testing.allocator;
    var slot: Slot = .{};
    defer if (slot.name) |name| gpa.free(name);
    try claim(gpa, &slot, "first");
    try claim(gpa, &slot, "second");
    try std.testing.expectEqualStrings("first", slot.name.?);
}
