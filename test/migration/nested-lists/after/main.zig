//! Lists in lists, arrays, slices and optionals. Inner lists need not share the outer one's allocator.
const std = @import("std");
const Allocator = std.mem.Allocator;
const Row = std.ArrayList(u8);

const Table = struct {
    allocator: Allocator,
    rows: std.ArrayList(Row),

    fn init(allocator: Allocator) Table {
        return .{ .allocator = allocator, .rows = .empty };
    }

    fn deinit(self: *Table) void {
        for (self.rows.items) |*row| row.deinit(self.allocator);
        self.rows.deinit(self.allocator);
    }

    fn put(self: *Table, index: usize, value: u8) !void {
        while (self.rows.items.len <= index) try self.rows.append(self.allocator, .empty);
        try self.rows.items[index].append(self.allocator, value);
    }
};

const Buckets = struct {
    allocator: Allocator,
    slots: [2]std.ArrayList(u32),

    fn init(allocator: Allocator) Buckets {
        var self: Buckets = undefined;
        for (&self.slots) |*slot| {
            slot.* = .empty;
            self.allocator = allocator;
        }
        return self;
    }

    fn deinit(self: *Buckets) void {
        for (&self.slots) |*slot| slot.deinit(self.allocator);
    }

    fn add(self: *Buckets, value: u32) !void {
        try self.slots[value % 2].append(self.allocator, value);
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
    var outer: std.ArrayList(std.ArrayList(u8)) = .empty;
    defer outer.deinit(gpa);
    for (0..2) |_| {
        var inner: std.ArrayList(u8) = .empty;
        try inner.append(fixed.allocator(), 1);
        try outer.append(gpa, inner);
    }
    try outer.items[0].appendNTimes(fixed.allocator(), 2, 200);
    try std.testing.expect(fixed.ownsSlice(outer.items[0].items));
    while (outer.pop()) |inner| {
        var list = inner;
        list.deinit(fixed.allocator());
    }
}

test "arrays, slices and optionals" {
    const gpa = std.testing.allocator;
    var pair = [_]Row{ .empty, .empty };
    defer for (&pair) |*row| row.deinit(gpa);
    try pair[1].append(gpa, 'a');

    var same: [3]Row = @splat(Row.empty);
    defer for (&same) |*row| row.deinit(gpa);
    try same[2].append(gpa, 'b');

    const rows = try gpa.alloc(Row, 2);
    defer gpa.free(rows);
    for (rows) |*row| row.* = .empty;
    defer {
        for (rows) |*row| row.deinit(gpa);
    }
    try rows[0].append(gpa, 'c');

    var lazy: ?Row = null;
    defer if (lazy) |*row| row.deinit(gpa);
    for ("de") |byte| {
        if (lazy == null) lazy = .empty;
        try lazy.?.append(gpa, byte);
    }
    try std.testing.expectEqualStrings("de", lazy.?.items);
}
