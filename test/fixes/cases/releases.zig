//! Releases that come too early, too often or with the wrong operand, and lengths taken for capacities.
const std = @import("std");
const Allocator = std.mem.Allocator;
const testing = std.testing;

fn returnsItsDeferredSlice(gpa: Allocator, text: []const u8) ![]u8 {
    const copy = try gpa.dupe(u8, text);
    defer gpa.free(copy);
    if (text.len == 0) return error.Empty;
    return copy;
}

fn cannotFailYet(gpa: Allocator) []const u8 {
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    list.appendSlice(gpa, "ada") catch @panic("out of memory");
    return list.items;
}

fn hasItsOwnErrors(gpa: Allocator) error{Full}![]const u8 {
    var list = std.array_list.Managed(u8).init(gpa);
    defer list.deinit();
    list.appendSlice("ada") catch return error.Full;
    return list.items;
}

fn returnsAPart(gpa: Allocator) ![]const u8 {
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    try list.appendSlice(gpa, "ada,");
    return list.items[0 .. list.items.len - 1];
}

fn freedBeforeItsUse(gpa: Allocator) !u8 {
    const copy = try gpa.dupe(u8, "ada");
    gpa.free(copy);
    return copy[0];
}

test "the caller owns what it is given" {
    const gpa = testing.allocator;
    try testing.expectEqualStrings("ada", try returnsItsDeferredSlice(gpa, "ada"));
    const name = cannotFailYet(gpa);
    try testing.expectEqualStrings("ada", name);
    try testing.expectEqualStrings("ada", try hasItsOwnErrors(gpa));
    try testing.expectEqualStrings("ada", try returnsAPart(gpa));
    try testing.expectEqual('a', try freedBeforeItsUse(gpa));
}

fn freedByHandAndByDefer(gpa: Allocator, early: bool) !usize {
    const copy = try gpa.dupe(u8, "ada");
    defer gpa.free(copy);
    if (early) {
        gpa.free(copy);
    }
    return 3;
}

fn deferredAndHandedOver(gpa: Allocator) !usize {
    var names: std.ArrayList([]u8) = .empty;
    defer {
        for (names.items) |name| gpa.free(name);
        names.deinit(gpa);
    }
    for (0..2) |_| {
        const copy = try gpa.dupe(u8, "ada");
        defer gpa.free(copy);
        try names.append(gpa, copy);
    }
    return names.items.len;
}

fn freesItemsOfAManagedList(gpa: Allocator) !usize {
    var list = std.array_list.Managed(u8).init(gpa);
    defer gpa.free(list.items);
    try list.append(1);
    return list.items.len;
}

fn freesALiteral(gpa: Allocator) usize {
    const name: []const u8 = "ada";
    defer gpa.free(name);
    return name.len;
}

fn losesItsSentinel(gpa: Allocator) !usize {
    const name: []const u8 = try gpa.dupeZ(u8, "ada");
    defer gpa.free(name);
    return name.len;
}

test "each allocation is released once, and whole" {
    const gpa = testing.allocator;
    _ = try freedByHandAndByDefer(gpa, true);
    _ = try deferredAndHandedOver(gpa);
    _ = try freesItemsOfAManagedList(gpa);
    _ = freesALiteral(gpa);
    _ = try losesItsSentinel(gpa);
}

test "memory goes back where it came from" {
    const gpa = testing.allocator;
    const name = try gpa.dupe(u8, "ada");
    defer std.heap.page_allocator.free(name);
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    try list.append(gpa, 1);
    try list.appendNTimes(std.heap.page_allocator, 0, 5000);
}

test "reserved room is filled by appending" {
    const gpa = testing.allocator;
    var squares: std.ArrayList(u32) = try .initCapacity(gpa, 3);
    defer squares.deinit(gpa);
    for ([_]u32{ 1, 2, 3 }, 0..) |number, i| squares.items[i] = number * number;
    try testing.expectEqualSlices(u32, &.{ 1, 4, 9 }, squares.items);

    var pair: std.ArrayList(u32) = try .initCapacity(gpa, 2);
    defer pair.deinit(gpa);
    pair.items[0] = 5;
    pair.items[1] = 6;
    try testing.expectEqualSlices(u32, &.{ 5, 6 }, pair.items);

    var managed = std.array_list.Managed(u8).init(gpa);
    defer managed.deinit();
    managed.appendSliceAssumeCapacity("ada");
    try testing.expectEqualStrings("ada", managed.items);
}

fn shrinksWithAnErrdefer(gpa: Allocator) !usize {
    var list: std.ArrayList(u8) = .empty;
    errdefer list.deinit(gpa);
    try list.append(gpa, 1);
    const bytes = try list.toOwnedSlice(gpa);
    defer gpa.free(bytes);
    return bytes.len;
}

test "the items do as well as an owned slice" {
    try testing.expectEqual(1, try shrinksWithAnErrdefer(testing.allocator));
}
