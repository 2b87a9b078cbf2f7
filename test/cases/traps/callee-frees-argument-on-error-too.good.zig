//! A callee takes its argument whether it succeeds or fails, so the caller has no errdefer.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Shelf = struct {
    books: std.ArrayList([]u8) = .empty,

    fn deinit(self: *Shelf, gpa: Allocator) void {
        while (self.books.pop()) |book| gpa.free(book);
        self.books.deinit(gpa);
    }

    fn adopt(self: *Shelf, gpa: Allocator, book: []u8) !void {
        errdefer gpa.free(book);
        try self.books.append(gpa, book);
    }
};

fn stock(gpa: Allocator) !void {
    var shelf: Shelf = .{};
    defer shelf.deinit(gpa);
    try shelf.adopt(gpa, try gpa.dupe(u8, "Atlas"));
    try shelf.adopt(gpa, try gpa.dupe(u8, "Almanac"));
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, stock, .{});
}
