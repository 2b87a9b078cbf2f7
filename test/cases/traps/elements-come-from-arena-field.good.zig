//! A list is on the heap and its strings are in the struct's arena, so clearing it leaks nothing.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Frame = struct {
    gpa: Allocator,
    strings: std.heap.ArenaAllocator,
    labels: std.ArrayList([]const u8) = .empty,

    fn deinit(self: *Frame) void {
        self.labels.deinit(self.gpa);
        self.strings.deinit();
    }

    fn scratch(self: *Frame) Allocator {
        return self.strings.allocator();
    }

    fn label(self: *Frame, number: u32) !void {
        try self.labels.append(self.gpa, try std.fmt.allocPrint(self.scratch(), "{d}", .{number}));
    }

    fn next(self: *Frame) void {
        _ = self.strings.reset(.retain_capacity);
        self.labels.clearRetainingCapacity();
    }
};

test "each frame has its own labels" {
    var frame: Frame = .{ .gpa = std.testing.allocator, .strings = .init(std.testing.allocator) };
    defer frame.deinit();
    try frame.label(1);
    frame.next();
    try frame.label(2);
    try std.testing.expectEqualStrings("2", frame.labels.items[0]);
}
