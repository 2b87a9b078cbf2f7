//! deinit releases the arena field too.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Symbols = struct {
    arena: std.heap.ArenaAllocator,
    names: std.array_list.Managed([]const u8),

    fn init(gpa: Allocator) Symbols {
        return .{ .arena = .init(gpa), .names = .init(gpa) };
    }

    fn deinit(self: *Symbols) void {
        self.names.deinit();
        self.arena.deinit();
    }

    fn add(self: *Symbols, name: []const u8) !void {
        try self.names.append(try self.arena.allocator().dupe(u8, name));
    }
};

test "a symbol is added" {
    var symbols = Symbols.init(std.testing.allocator);
    defer symbols.deinit();
    try symbols.add("main");
}
