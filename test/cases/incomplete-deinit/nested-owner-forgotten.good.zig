//! deinit releases the struct's list and its nested owner.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Interner = struct {
    ids: std.StringHashMapUnmanaged(u32) = .empty,

    fn deinit(self: *Interner, gpa: Allocator) void {
        self.ids.deinit(gpa);
    }

    fn intern(self: *Interner, gpa: Allocator, word: []const u8) !u32 {
        return (try self.ids.getOrPutValue(gpa, word, self.ids.count())).value_ptr.*;
    }
};

const Lexer = struct {
    interner: Interner = .{},
    tokens: std.ArrayList(u32) = .empty,

    fn deinit(self: *Lexer, gpa: Allocator) void {
        self.interner.deinit(gpa);
        self.tokens.deinit(gpa);
    }

    fn feed(self: *Lexer, gpa: Allocator, word: []const u8) !void {
        try self.tokens.append(gpa, try self.interner.intern(gpa, word));
    }
};

test "a word becomes a token" {
    var lexer: Lexer = .{};
    defer lexer.deinit(std.testing.allocator);
    try lexer.feed(std.testing.allocator, "let");
}
