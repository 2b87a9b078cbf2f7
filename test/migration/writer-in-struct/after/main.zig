//! A writer that a struct keeps.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn Printer(comptime Writer: type) type {
    return struct {
        out: Writer,
        depth: usize = 1,

        fn line(self: *@This(), text: []const u8) !void {
            try self.out.splatByteAll(' ', self.depth);
            try self.out.writeAll(text);
        }

        fn twice(self: *@This(), text: []const u8) !void {
            for (0..2) |_| try self.line(text);
        }
    };
}

const Log = struct {
    const Sink = *std.Io.Writer;
    sink: Sink,

    fn init(sink: Sink) Log {
        return .{ .sink = sink };
    }

    fn add(self: Log, code: u8) Allocator.Error!void {
        self.sink.print("[{d}]", .{code}) catch return error.OutOfMemory;
    }
};

fn render(gpa: Allocator) error{OutOfMemory}![]u8 {
    var buffer: std.Io.Writer.Allocating = .init(gpa);
    defer buffer.deinit();
    const writer = &buffer.writer;
    var printer: Printer(@TypeOf(writer)) = .{ .out = writer };
    printer.twice("a") catch |err| switch (err) {
        error.WriteFailed => return error.OutOfMemory,
        else => |other| return other,
    };
    const log = Log.init(&buffer.writer);
    try log.add(@intCast(buffer.written().len));
    return buffer.toOwnedSlice();
}

test "kept writers" {
    const text = try render(std.testing.allocator);
    defer std.testing.allocator.free(text);
    try std.testing.expectEqualStrings(" a a[4]", text);
    try std.testing.expectError(error.OutOfMemory, render(std.testing.failing_allocator));
}
