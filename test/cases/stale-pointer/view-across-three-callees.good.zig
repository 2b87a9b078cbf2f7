//! A view is taken after the call that appends three callees down.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Pool = struct {
    strings: std.ArrayList(u8) = .empty,

    fn add(pool: *Pool, gpa: Allocator, byte: u8, count: usize) !void {
        try pool.strings.appendNTimes(gpa, byte, count);
    }
};

const Compiler = struct {
    gpa: Allocator,
    pool: Pool = .{},

    fn name(self: *const Compiler, start: usize, len: usize) []const u8 {
        return self.pool.strings.items[start..][0..len];
    }

    fn reserveLabel(self: *Compiler) !void {
        try self.pool.add(self.gpa, '_', 9000);
    }

    fn emitPrologue(self: *Compiler) !void {
        try self.reserveLabel();
    }

    fn compile(self: *Compiler) !bool {
        try self.emitPrologue();
        const function = self.name(0, 2);
        return std.mem.eql(u8, function, "ff");
    }
};

test "the function keeps its name" {
    var compiler: Compiler = .{ .gpa = std.testing.allocator };
    defer compiler.pool.strings.deinit(compiler.gpa);
    try compiler.pool.add(compiler.gpa, 'f', 2);
    try std.testing.expect(try compiler.compile());
}
