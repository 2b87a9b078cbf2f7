//! Counts letters.
const std = @import("std");
const Counter = @This();

sizes: std.ArrayList(usize),
by_initial: std.AutoHashMap(u8, std.ArrayList(usize)),

pub fn init(gpa: std.mem.Allocator) Counter {
    return .{
        .sizes = .init(gpa),
        .by_initial = .init(gpa),
    };
}

pub fn deinit(self: *Counter) void {
    var lists = self.by_initial.valueIterator();
    while (lists.next()) |list| list.deinit();
    self.by_initial.deinit();
    self.sizes.deinit();
    self.* = undefined;
}

pub fn add(self: *Counter, word: []const u8) !void {
    const entry = try self.by_initial.getOrPut(word[0]);
    if (!entry.found_existing) entry.value_ptr.* = .init(self.by_initial.allocator);
    try entry.value_ptr.append(self.sizes.items.len);
    try self.sizes.append(word.len);
}

pub fn lengths(self: *Counter) *std.ArrayList(usize) {
    return &self.sizes;
}
