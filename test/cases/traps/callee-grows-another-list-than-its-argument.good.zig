//! A callee appends to one list and then reads a slice of another.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn appendLine(gpa: Allocator, out: *std.ArrayList(u8), text: []const u8) !void {
    try out.append(gpa, '>');
    try out.appendSlice(gpa, text);
}

const Shell = struct {
    input: std.ArrayList(u8) = .empty,
    history: std.ArrayList(u8) = .empty,
    words: std.ArrayList([]const u8) = .empty,

    fn submit(self: *Shell, gpa: Allocator) !void {
        try appendLine(gpa, &self.history, self.input.items);
        try self.repeat(gpa, self.words.items[0]);
    }

    fn repeat(self: *Shell, gpa: Allocator, word: []const u8) !void {
        try self.words.append(gpa, "again");
        try self.history.appendSlice(gpa, word);
    }
};

test "input goes to the history" {
    const gpa = std.testing.allocator;
    var shell: Shell = .{};
    defer shell.input.deinit(gpa);
    defer shell.history.deinit(gpa);
    defer shell.words.deinit(gpa);
    try shell.input.appendSlice(gpa, "ls");
    try shell.words.append(gpa, "-l");
    try shell.submit(gpa);
    try std.testing.expectEqualStrings(">ls-l", shell.history.items);
}
