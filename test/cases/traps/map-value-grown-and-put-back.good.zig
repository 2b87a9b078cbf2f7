//! A list is copied out of a map, grown, and put back under the same key.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Index = std.AutoHashMapUnmanaged(u8, std.ArrayList(u32));

fn addPage(gpa: Allocator, index: *Index, letter: u8, page: u32) !void {
    try index.ensureUnusedCapacity(gpa, 1);
    var pages = index.get(letter) orelse std.ArrayList(u32).empty;
    try pages.append(gpa, page);
    index.putAssumeCapacity(letter, pages);
}

test "two pages under one letter" {
    const gpa = std.testing.allocator;
    var index: Index = .empty;
    defer {
        var it = index.valueIterator();
        while (it.next()) |pages| pages.deinit(gpa);
        index.deinit(gpa);
    }
    try addPage(gpa, &index, 'a', 1);
    try addPage(gpa, &index, 'a', 2);
    try std.testing.expectEqual(2, index.get('a').?.items.len);
}
