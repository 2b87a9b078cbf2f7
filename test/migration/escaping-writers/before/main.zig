//! Writers that leave a list which must stay a list, and functions that take one.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn rule(writer: anytype, width: usize) @TypeOf(writer).Error!void {
    try writer.writeByteNTimes('-', width);
}

fn digit(writer: anytype, value: u8) !void {
    if (value > 9) return error.TooLarge;
    try writer.writeByte('0' + value);
}

fn quote(writer: std.ArrayList(u8).Writer, text: []const u8) Allocator.Error!void {
    try writer.print("'{s}'", .{text});
}

const Page = struct {
    text: std.ArrayList(u8),

    fn heading(self: *Page, level: u8) error{ OutOfMemory, TooLarge }!void {
        const w = self.text.writer();
        try w.writeAll("#");
        try digit(w, level);
        if (level > 1) try rule(w, level);
    }
};

fn finish(out: *std.ArrayList(u8)) error{OutOfMemory}!void {
    try quote(out.writer(), "end");
    try out.writer().writeInt(u16, 0x2121, .little);
    try std.fmt.format(out.writer(), "{d}", .{7});
    _ = try out.writer().write(".");
}

fn label(gpa: Allocator, value: u8) error{ OutOfMemory, TooLarge }![]u8 {
    var out = try std.ArrayList(u8).initCapacity(gpa, 1);
    errdefer out.deinit();
    try out.appendSlice("no. ");
    try digit(out.writer(), value);
    try out.append('!');
    return out.toOwnedSlice();
}

test "a field and a parameter" {
    var page: Page = .{ .text = .init(std.testing.allocator) };
    defer page.text.deinit();
    try page.heading(2);
    try finish(&page.text);
    try std.testing.expectEqualStrings("#2--'end'!!7.", page.text.items);
    try std.testing.expectError(error.TooLarge, page.heading(10));
}

test "errors keep their names" {
    const text = try label(std.testing.allocator, 3);
    defer std.testing.allocator.free(text);
    try std.testing.expectEqualStrings("no. 3!", text);
    try std.testing.expectError(error.TooLarge, label(std.testing.allocator, 10));

    var full = std.ArrayList(u8).init(std.testing.failing_allocator);
    try std.testing.expectError(error.OutOfMemory, finish(&full));
    try std.testing.expectError(error.OutOfMemory, digit(full.writer(), 1));
}
