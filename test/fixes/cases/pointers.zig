//! Pointers that are held across growth, and containers that are copied.
const std = @import("std");
const Allocator = std.mem.Allocator;
const testing = std.testing;

const Item = struct { total: usize = 0, child: usize = 0 };
const Items = std.ArrayList(Item);

fn grow(gpa: Allocator, items: *Items) !usize {
    try items.appendNTimes(gpa, .{}, 3000);
    return items.items.len;
}

fn usedBeforeAndAfter(gpa: Allocator, items: *Items) !void {
    const first = &items.items[0];
    first.total = 1;
    _ = try grow(gpa, items);
    first.total += 1;
    _ = try grow(gpa, items);
    first.total += 1;
}

fn targetThroughAPointer(gpa: Allocator, items: *Items) !void {
    const first = &items.items[0];
    first.child = try grow(gpa, items);
}

fn rightSideNeedsItsType(gpa: Allocator, items: *Items) !void {
    items.items[1] = .{ .child = try grow(gpa, items) };
}

fn indexThatChanges(gpa: Allocator, items: *Items) !void {
    var cursor: usize = 2;
    const current = &items.items[cursor];
    cursor = try grow(gpa, items);
    current.child = cursor;
}

fn sliceKeepsItsLength(gpa: Allocator, items: *Items) !usize {
    const before = items.items;
    _ = try grow(gpa, items);
    var count: usize = 0;
    for (before) |item| count += 1 + item.total * 0;
    return count;
}

fn walkedByPointerWithAnIndex(gpa: Allocator, items: *Items) !void {
    for (items.items, 0..) |*item, position| {
        if (position > 0) continue;
        _ = try grow(gpa, items);
        item.total = 7;
    }
}

fn walkedWithoutABlock(gpa: Allocator, numbers: *std.ArrayList(u32)) !void {
    for (numbers.items) |number| try numbers.appendNTimes(gpa, number, 2000);
}

fn capturedFromAMap(gpa: Allocator, map: *std.AutoHashMapUnmanaged(usize, usize)) !void {
    if (map.getPtr(0)) |count| {
        for (1..2000) |key| try map.put(gpa, key, 0);
        count.* += 1;
    }
}

test "each pointer still finds its element" {
    const gpa = testing.allocator;
    var items: Items = .empty;
    defer items.deinit(gpa);
    try items.appendNTimes(gpa, .{}, 3);
    try usedBeforeAndAfter(gpa, &items);
    try testing.expectEqual(3, items.items[0].total);
    try targetThroughAPointer(gpa, &items);
    try testing.expectEqual(9003, items.items[0].child);
    try rightSideNeedsItsType(gpa, &items);
    try testing.expectEqual(12003, items.items[1].child);
    try indexThatChanges(gpa, &items);
    try testing.expectEqual(15003, items.items[2].child);
    try testing.expectEqual(15003, try sliceKeepsItsLength(gpa, &items));
    try walkedByPointerWithAnIndex(gpa, &items);
    try testing.expectEqual(7, items.items[0].total);

    var numbers: std.ArrayList(u32) = .empty;
    defer numbers.deinit(gpa);
    try numbers.appendSlice(gpa, &.{ 1, 2 });
    try walkedWithoutABlock(gpa, &numbers);
    try testing.expectEqual(4002, numbers.items.len);

    var map: std.AutoHashMapUnmanaged(usize, usize) = .empty;
    defer map.deinit(gpa);
    try map.put(gpa, 0, 0);
    try capturedFromAMap(gpa, &map);
    try testing.expectEqual(1, map.get(0));
}

const Bytes = std.ArrayList(u8);

fn copiedByALoop(gpa: Allocator, rows: []Bytes) !void {
    for (rows) |row| {
        var copy = row;
        try copy.append(gpa, 1);
    }
}

fn copiedOutOfAMap(gpa: Allocator, map: *std.AutoHashMapUnmanaged(u8, Bytes)) !void {
    var row = map.get(0).?;
    try row.append(gpa, 1);
}

fn copiedFromAPointer(gpa: Allocator, row: *Bytes) !void {
    var copy: Bytes = row.*;
    try copy.append(gpa, 1);
}

test "the original grows" {
    const gpa = testing.allocator;
    var rows = [_]Bytes{.empty};
    defer rows[0].deinit(gpa);
    try copiedByALoop(gpa, &rows);
    try copiedFromAPointer(gpa, &rows[0]);
    try testing.expectEqual(2, rows[0].items.len);

    var map: std.AutoHashMapUnmanaged(u8, Bytes) = .empty;
    defer map.deinit(gpa);
    try map.put(gpa, 0, .empty);
    defer map.getPtr(0).?.deinit(gpa);
    try copiedOutOfAMap(gpa, &map);
    try testing.expectEqual(1, map.get(0).?.items.len);
}
