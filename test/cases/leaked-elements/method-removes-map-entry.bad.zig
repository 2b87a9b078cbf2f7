//! deinit frees the map's keys, and another method removes one without freeing it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Guests = struct {
    names: std.StringHashMapUnmanaged(void) = .empty,

    fn deinit(self: *Guests, gpa: Allocator) void {
        var it = self.names.keyIterator();
        while (it.next()) |name| gpa.free(name.*);
        self.names.deinit(gpa);
    }

    fn invite(self: *Guests, gpa: Allocator, name: []const u8) !void {
        if (self.names.contains(name)) return;
        const copy = try gpa.dupe(u8, name);
        errdefer gpa.free(copy);
        try self.names.put(gpa, copy, {}); // expect: leaked-elements
    }

    fn cancel(self: *Guests, name: []const u8) void {
        _ = self.names.remove(name);
    }
};

test "a guest cancels" {
    const gpa = std.testing.allocator;
    var guests: Guests = .{};
    defer guests.deinit(gpa);
    try guests.invite(gpa, "Noor");
    guests.cancel("Noor");
}
