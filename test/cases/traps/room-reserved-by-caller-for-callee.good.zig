//! Room is reserved before a pointer is taken, and the one append happens inside a helper.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Code = struct {
    gpa: Allocator,
    words: std.ArrayList(u32) = .empty,

    fn reserve(self: *Code, count: usize) !void {
        try self.words.ensureUnusedCapacity(self.gpa, count);
    }

    fn emit(self: *Code, word: u32) !void {
        try self.words.append(self.gpa, word);
    }

    fn emitBlock(self: *Code) !void {
        try self.reserve(3);
        const size = self.words.addOneAssumeCapacity();
        try self.emit(10);
        try self.emit(20);
        size.* = 2;
    }
};

test "a block starts with its size" {
    var code: Code = .{ .gpa = std.testing.allocator };
    defer code.words.deinit(code.gpa);
    try code.emitBlock();
    try std.testing.expectEqualSlices(u32, &.{ 2, 10, 20 }, code.words.items);
}
