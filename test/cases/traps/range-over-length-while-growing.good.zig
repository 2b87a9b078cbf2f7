//! A loop over a range up to the old length reads the items afresh in each round.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn doubleUp(gpa: Allocator, list: *std.ArrayList(u8)) !void {
    for (0..list.items.len) |index| try list.append(gpa, list.items[index]);
}

fn insertSorted(gpa: Allocator, list: *std.ArrayList(u8), value: u8) !void {
    for (list.items, 0..) |item, index| {
        if (item < value) continue;
        try list.insert(gpa, index, value);
        break;
    } else try list.append(gpa, value);
}

fn removeFirst(list: *std.ArrayList(u8), value: u8) ?u8 {
    for (list.items, 0..) |item, index| {
        if (item != value) continue;
        _ = list.orderedRemove(index);
        return item;
    }
    return null;
}

test "values are inserted, doubled and removed" {
    const gpa = std.testing.allocator;
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    for ("ba") |value| try insertSorted(gpa, &list, value);
    try doubleUp(gpa, &list);
    try std.testing.expectEqual('a', removeFirst(&list, 'a'));
    try std.testing.expectEqualStrings("bab", list.items);
}
