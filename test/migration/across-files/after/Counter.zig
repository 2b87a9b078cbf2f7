//! Counts letters.
const std = @import("std");
const Counter = @This();

allocator: std.mem.Allocator,
sizes: std.ArrayList(usize),
by_initial: std.AutoHashMap(u8, std.ArrayList(usize)),

pub fn init(gpa: std.mem.Allocator) Counter {
    return .{
        .allocator = gpa,
        .sizes = .empty,
        .by_initial = .init(gpa),
    };
}

pub fn deinit(self: *Counter) void {
    var lists = self.by_initial.valueIterator();
    while (lists.next()) |list| list.deinit(self.by_initial.allocator);
    self.by_initial.deinit();
    self.sizes.deinit(self.allocator);
    self.* = undefined;
}

pub fn add(self: *Counter, word: []const u8) !void {
    const entry = try self.by_initial.getOrPut(word[0]);
    if (!entry.found_existing) entry.value_ptr.* = .empty;
    try entry.value_ptr.append(self.by_initial.allocator, self.sizes.items.len);
    try self.sizes.append(self.allocator, word.len);
}

pub fn lengths(self: *Counter) *std.ArrayList(usize) {
    return &self.sizes;
}
