//! A method frees the key of the entry that it removes.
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
        try self.names.put(gpa, copy, {});
    }

    fn cancel(self: *Guests, gpa: Allocator, name: []const u8) void {
        if (self.names.fetchRemove(name)) |entry| gpa.free(entry.key);
    }
};

test "a guest cancels" {
    const gpa = std.testing.allocator;
    var guests: Guests = .{};
    defer guests.deinit(gpa);
    try guests.invite(gpa, "Noor");
    guests.cancel(gpa, "Noor");
}
