//! A list is copied out of a map by get, and the copy grows.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Index = std.AutoHashMapUnmanaged(u8, std.ArrayList(u32));

fn addPage(gpa: Allocator, index: *Index, letter: u8, page: u32) !void {
    var pages = index.get(letter) orelse return;
    try pages.append(gpa, page); // expect: copied-container
}

test "a page is listed under its letter" {
    const gpa = std.testing.allocator;
    var index: Index = .empty;
    defer index.deinit(gpa);
    try index.put(gpa, 'a', .empty);
    defer index.getPtr('a').?.deinit(gpa);
    try addPage(gpa, &index, 'a', 12);
    try std.testing.expectEqual(1, index.get('a').?.items.len);
}
