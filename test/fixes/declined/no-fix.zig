//! Each function has a finding that no edit is sure to repair.
const std = @import("std");
const Allocator = std.mem.Allocator;
const testing = std.testing;

const Item = struct { total: usize = 0 };

fn allocatorIsReassigned(first: Allocator, second: Allocator) !usize {
    var gpa = first;
    const copy = try gpa.dupe(u8, "ada");
    gpa = second;
    const other = try gpa.alloc(u8, 1);
    gpa.free(other);
    return copy.len;
}

fn allocatorFieldIsReassigned(context: *struct { gpa: Allocator }, next: Allocator) !usize {
    const copy = try context.gpa.dupe(u8, "ada");
    context.gpa = next;
    return copy.len;
}

fn nameMeansAnotherAllocatorOutside(pools: []const Allocator, which: usize) !usize {
    var list: std.ArrayList(u8) = .empty;
    for (pools[which..][0..1]) |gpa| try list.append(gpa, 1);
    return list.items.len;
}

fn eitherOfTwoAllocators(small: Allocator, large: Allocator, isSmall: bool) !usize {
    var list: std.ArrayList(u8) = .empty;
    if (isSmall) try list.append(small, 1) else try list.append(large, 2);
    return list.items.len;
}

fn branchesUseTwoAllocators(small: Allocator, large: Allocator, isSmall: bool) !usize {
    const copy = if (isSmall) try small.dupe(u8, "a") else try large.dupe(u8, "ada");
    return copy.len;
}

fn sometimesBorrowed(gpa: Allocator, text: []const u8, copies: bool) !usize {
    const name = if (copies) try gpa.dupe(u8, text) else text;
    return name.len;
}

fn borrowedAtFirst(gpa: Allocator, text: []const u8) !usize {
    var name = text;
    if (text.len > 3) name = try gpa.dupe(u8, text[0..3]);
    return name.len;
}

fn conditionalTemporary(gpa: Allocator, text: []const u8) !bool {
    return text.len > 0 and std.mem.eql(u8, try gpa.dupe(u8, text), "ada");
}

fn someElementsAreBorrowed(gpa: Allocator, given: []const u8) !usize {
    var names: std.ArrayList([]const u8) = try .initCapacity(gpa, 2);
    defer names.deinit(gpa);
    names.appendAssumeCapacity(given);
    names.appendAssumeCapacity(try gpa.dupe(u8, "ada"));
    return names.items.len;
}

fn elementsShift(gpa: Allocator, items: *std.ArrayList(Item)) !void {
    const first = &items.items[0];
    try items.insert(gpa, 0, .{});
    first.total = 1;
}

fn last(items: *std.ArrayList(Item), back: usize) *Item {
    return &items.items[items.items.len - back];
}

fn accessorCountsFromTheEnd(gpa: Allocator, items: *std.ArrayList(Item)) !void {
    const item = last(items, 1);
    try items.append(gpa, .{});
    item.total = 1;
}

fn callersWouldFreeALiteral(gpa: Allocator, text: []const u8) ![]const u8 {
    if (text.len == 0) return "none";
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    try list.appendSlice(gpa, text);
    return list.items;
}

pub fn publicAndCannotFail(gpa: Allocator) []const u8 {
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    list.append(gpa, 1) catch @panic("out of memory");
    return list.items;
}

fn writesPastTheNextElement(gpa: Allocator) !void {
    var list: std.ArrayList(u8) = try .initCapacity(gpa, 4);
    defer list.deinit(gpa);
    list.items[2] = 1;
}

pub fn publicByValue(gpa: Allocator, list: std.ArrayList(u8)) !void {
    var copy = list;
    try copy.append(gpa, 1);
}

const Label = struct {
    text: []const u8 = "unnamed",

    fn deinit(label: *Label, gpa: Allocator) void {
        _ = gpa;
        label.* = undefined;
    }

    fn rename(label: *Label, gpa: Allocator, text: []const u8) !void {
        label.text = try gpa.dupe(u8, text);
    }
};

const Payload = union(enum) {
    text: []u8,
    blob: []u8,

    fn deinit(payload: *Payload, gpa: Allocator) void {
        if (payload.* == .text) gpa.free(payload.text);
    }

    fn fill(gpa: Allocator) !Payload {
        return .{ .blob = try gpa.alloc(u8, 4) };
    }
};

fn elementsFromAnotherAllocator(gpa: Allocator, other: Allocator) !usize {
    var names: std.ArrayList([]u8) = .empty;
    try names.ensureTotalCapacity(gpa, 1);
    names.appendAssumeCapacity(try other.dupe(u8, "ada"));
    names.appendAssumeCapacity(try gpa.dupe(u8, "grace"));
    return names.items.len;
}

fn adoptsAFieldOnOneBranch(gpa: Allocator, owner: *struct { bytes: []u8 }, isNew: bool) !void {
    var list: std.ArrayList(u8) = if (isNew) try .initCapacity(gpa, 1) else .fromOwnedSlice(owner.bytes);
    try list.appendNTimes(gpa, 1, 2);
    owner.bytes = try list.toOwnedSlice(gpa);
}

fn rowsAreUndefinedUntilFilled(gpa: Allocator) !usize {
    const rows = try gpa.alloc([]u8, 2);
    defer gpa.free(rows);
    for (rows) |*row| row.* = try gpa.alloc(u8, 2);
    return rows.len;
}
