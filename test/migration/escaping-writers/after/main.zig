//! Writers that leave a list which must stay a list, and functions that take one.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn rule(writer: anytype, width: usize) std.Io.Writer.Error!void {
    try writer.splatByteAll('-', width);
}

fn digit(writer: anytype, value: u8) !void {
    if (value > 9) return error.TooLarge;
    try writer.writeByte('0' + value);
}

fn quote(writer: *std.Io.Writer, text: []const u8) Allocator.Error!void {
    writer.print("'{s}'", .{text}) catch return error.OutOfMemory;
}

const Page = struct {
    allocator: Allocator,
    text: std.ArrayList(u8),

    fn heading(self: *Page, level: u8) error{ OutOfMemory, TooLarge }!void {
        try self.text.appendSlice(self.allocator, "#");
        {
            var allocating: std.Io.Writer.Allocating = .fromArrayList(self.allocator, &self.text);
            defer self.text = allocating.toArrayList();
            digit(&allocating.writer, level) catch |err| switch (err) {
                error.WriteFailed => return error.OutOfMemory,
                else => |other| return other,
            };
        }
        if (level > 1) {
            var allocating: std.Io.Writer.Allocating = .fromArrayList(self.allocator, &self.text);
            defer self.text = allocating.toArrayList();
            rule(&allocating.writer, level) catch return error.OutOfMemory;
        }
    }
};

fn finish(gpa: Allocator, out: *std.ArrayList(u8)) error{OutOfMemory}!void {
    {
        var allocating: std.Io.Writer.Allocating = .fromArrayList(gpa, out);
        defer out.* = allocating.toArrayList();
        try quote(&allocating.writer, "end");
    }
    {
        var allocating: std.Io.Writer.Allocating = .fromArrayList(gpa, out);
        defer out.* = allocating.toArrayList();
        allocating.writer.writeInt(u16, 0x2121, .little) catch return error.OutOfMemory;
    }
    try out.print(gpa, "{d}", .{7});
    _ = try out.appendSlice(gpa, ".");
}

fn label(gpa: Allocator, value: u8) error{ OutOfMemory, TooLarge }![]u8 {
    var out: std.Io.Writer.Allocating = try .initCapacity(gpa, 1);
    errdefer out.deinit();
    out.writer.writeAll("no. ") catch return error.OutOfMemory;
    digit(&out.writer, value) catch |err| switch (err) {
        error.WriteFailed => return error.OutOfMemory,
        else => |other| return other,
    };
    out.writer.writeByte('!') catch return error.OutOfMemory;
    return out.toOwnedSlice();
}

test "a field and a parameter" {
    var page: Page = .{ .allocator = std.testing.allocator, .text = .empty };
    defer page.text.deinit(std.testing.allocator);
    try page.heading(2);
    try finish(std.testing.allocator, &page.text);
    try std.testing.expectEqualStrings("#2--'end'!!7.", page.text.items);
    try std.testing.expectError(error.TooLarge, page.heading(10));
}

test "errors keep their names" {
    const text = try label(std.testing.allocator, 3);
    defer std.testing.allocator.free(text);
    try std.testing.expectEqualStrings("no. 3!", text);
    try std.testing.expectError(error.TooLarge, label(std.testing.allocator, 10));

    var full: std.ArrayList(u8) = .empty;
    try std.testing.expectError(error.OutOfMemory, finish(std.testing.failing_allocator, &full));
    try std.testing.expectError(error.OutOfMemory, written: {
        var allocating: std.Io.Writer.Allocating = .fromArrayList(std.testing.failing_allocator, &full);
        defer full = allocating.toArrayList();
        break :written digit(&allocating.writer, 1) catch |err| switch (err) {
            error.WriteFailed => error.OutOfMemory,
            else => |other| other,
        };
    });
}
