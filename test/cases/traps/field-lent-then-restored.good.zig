//! A field points at a scratch string only until a defer restores it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Logger = struct {
    prefix: []const u8 = "",
    written: usize = 0,

    fn log(self: *Logger, text: []const u8) void {
        self.written += self.prefix.len + text.len;
    }

    fn logNested(self: *Logger, gpa: Allocator, text: []const u8) !void {
        const outer = self.prefix;
        const inner = try std.mem.concat(gpa, u8, &.{ outer, "  " });
        defer gpa.free(inner);
        self.prefix = inner;
        defer self.prefix = outer;
        self.log(text);
    }
};

test "nested lines are indented" {
    var logger: Logger = .{};
    try logger.logNested(std.testing.allocator, "a");
    logger.log("b");
    try std.testing.expectEqual(4, logger.written);
}
