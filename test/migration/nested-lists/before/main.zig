//! Lists in lists, arrays, slices and optionals. Inner lists need not share the outer one's allocator.
const std = @import("std");
const Allocator = std.mem.Allocator;
const Row = std.ArrayList(u8);

const Table = struct {
    rows: std.ArrayList(Row),

    fn init(allocator: Allocator) Table {
        return .{ .rows = .init(allocator) };
    }

    fn deinit(self: *Table) void {
        for (self.rows.items) |row| row.deinit();
        self.rows.deinit();
    }

    fn put(self: *Table, index: usize, value: u8) !void {
        while (self.rows.items.len <= index) try self.rows.append(Row.init(self.rows.allocator));
        try self.rows.items[index].append(value);
    }
};

const Buckets = struct {
    slots: [2]std.ArrayList(u32),

    fn init(allocator: Allocator) Buckets {
        var self: Buckets = undefined;
        for (&self.slots) |*slot| slot.* = .init(allocator);
        return self;
    }

    fn deinit(self: *Buckets) void {
        for (self.slots) |slot| slot.deinit();
    }

    fn add(self: *Buckets, value: u32) !void {
        try self.slots[value % 2].append(value);
    }
};

test "rows that take the table's allocator" {
    var table = Table.init(std.testing.allocator);
    defer table.deinit();
    try table.put(2, 9);
    try std.testing.expectEqual(3, table.rows.items.len);
}

test "an array in a struct" {
    var buckets = Buckets.init(std.testing.allocator);
    defer buckets.deinit();
    for (0..5) |n| try buckets.add(@intCast(n));
    try std.testing.expectEqual(3, buckets.slots[0].items.len);
}

test "inner lists in a buffer, the outer one on the heap" {
    const gpa = std.testing.allocator;
    var backing: [2048]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    var outer = std.ArrayList(std.ArrayList(u8)).init(gpa);
    defer outer.deinit();
    for (0..2) |_| {
        var inner = std.ArrayList(u8).init(fixed.allocator());
        try inner.append(1);
        try outer.append(inner);
    }
    try outer.items[0].appendNTimes(2, 200);
    try std.testing.expect(fixed.ownsSlice(outer.items[0].items));
    while (outer.pop()) |inner| inner.deinit();
}

test "arrays, slices and optionals" {
    const gpa = std.testing.allocator;
    var pair = [_]Row{ Row.init(gpa), .init(gpa) };
    defer for (pair) |row| row.deinit();
    try pair[1].append('a');

    var same: [3]Row = @splat(Row.init(gpa));
    defer for (&same) |*row| row.deinit();
    try same[2].append('b');

    const rows = try gpa.alloc(Row, 2);
    defer gpa.free(rows);
    for (rows) |*row| row.* = Row.init(gpa);
    defer {
        for (rows) |row| row.deinit();
    }
    try rows[0].append('c');

    var lazy: ?Row = null;
    defer if (lazy) |row| row.deinit();
    for ("de") |byte| {
        if (lazy == null) lazy = Row.init(gpa);
        try lazy.?.append(byte);
    }
    try std.testing.expectEqualStrings("de", lazy.?.items);
}
