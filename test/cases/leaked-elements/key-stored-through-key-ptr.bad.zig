//! A copied key is stored through getOrPut's key pointer, and deinit releases only the map.
const std = @import("std");

const Counter = struct {
    counts: std.StringHashMap(u32),

    fn deinit(self: *Counter) void {
        self.counts.deinit();
    }

    fn add(self: *Counter, word: []const u8) !void {
        const entry = try self.counts.getOrPut(word);
        if (!entry.found_existing) {
            errdefer self.counts.removeByPtr(entry.key_ptr);
            entry.key_ptr.* = try self.counts.allocator.dupe(u8, word); // expect: leaked-elements
            entry.value_ptr.* = 0;
        }
        entry.value_ptr.* += 1;
    }
};

test "a word is counted" {
    var counter: Counter = .{ .counts = .init(std.testing.allocator) };
    defer counter.deinit();
    try counter.add("yes");
}
