//! A helper struct holds a pointer to the caller's list and grows it, and its deinit leaves it alone.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Printer = struct {
    gpa: Allocator,
    out: *std.ArrayList(u8),
    indents: std.ArrayList(u8) = .empty,

    fn deinit(self: *Printer) void {
        self.indents.deinit(self.gpa);
    }

    fn line(self: *Printer, text: []const u8) !void {
        try self.out.appendSlice(self.gpa, self.indents.items);
        try self.out.appendSlice(self.gpa, text);
        try self.indents.append(self.gpa, ' ');
    }
};

test "the second line is indented" {
    const gpa = std.testing.allocator;
    var out: std.ArrayList(u8) = .empty;
    defer out.deinit(gpa);
    var printer: Printer = .{ .gpa = gpa, .out = &out };
    defer printer.deinit();
    try printer.line("a");
    try printer.line("b");
    try std.testing.expectEqualStrings("a b", out.items);
}
