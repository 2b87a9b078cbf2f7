//! Values that leak only when a later step fails.
const std = @import("std");
const Allocator = std.mem.Allocator;
const testing = std.testing;

const Person = struct {
    first: []u8,
    middle: []u8,
    last: []u8,

    fn init(gpa: Allocator) !Person {
        return .{
            .first = try gpa.dupe(u8, "Ada"),
            .middle = try gpa.dupe(u8, "King"),
            .last = try gpa.dupe(u8, "Lovelace"),
        };
    }

    fn deinit(person: Person, gpa: Allocator) void {
        gpa.free(person.first);
        gpa.free(person.middle);
        gpa.free(person.last);
    }
};

const Index = struct {
    names: std.ArrayList([]u8) = .empty,
    lengths: std.ArrayList(usize) = .empty,
    aliases: std.StringHashMapUnmanaged([]u8) = .empty,
    title: ?[]u8 = null,

    fn create(gpa: Allocator) !*Index {
        const index = try gpa.create(Index);
        index.* = .{ .lengths = try .initCapacity(gpa, 1) };
        return index;
    }

    fn deinit(index: *Index, gpa: Allocator) void {
        for (index.names.items) |name| gpa.free(name);
        index.names.deinit(gpa);
        index.lengths.deinit(gpa);
        var entries = index.aliases.iterator();
        while (entries.next()) |entry| {
            gpa.free(entry.key_ptr.*);
            gpa.free(entry.value_ptr.*);
        }
        index.aliases.deinit(gpa);
        if (index.title) |title| gpa.free(title);
    }

    fn failsAfterTheHandOver(index: *Index, gpa: Allocator, name: []const u8) !void {
        const copy = try gpa.dupe(u8, name);
        try index.names.append(gpa, copy);
        try index.lengths.appendNTimes(gpa, name.len, 200);
    }

    fn declaresBeforeTheHandOver(index: *Index, gpa: Allocator, name: []const u8) !void {
        const copy = try gpa.dupe(u8, name);
        const slot = try index.lengths.addManyAsSlice(gpa, 900);
        @memset(slot, 0);
        index.title = copy;
        try index.lengths.appendNTimes(gpa, name.len, 9000);
    }

    fn copiesKeyAndValue(index: *Index, gpa: Allocator) !void {
        try index.aliases.putNoClobber(gpa, try gpa.dupe(u8, "key"), try gpa.dupe(u8, "value"));
    }
};

fn freedByHandAtTheEnd(gpa: Allocator) !usize {
    const first = try gpa.alloc(u8, 2);
    const second = try gpa.alloc(u8, 3);
    const total = first.len + second.len;
    gpa.free(second);
    gpa.free(first);
    return total;
}

fn copiesInALoop(gpa: Allocator) ![][]u8 {
    var names: std.ArrayList([]u8) = .empty;
    for (0..3) |_| try names.append(gpa, try gpa.dupe(u8, "ada"));
    return names.toOwnedSlice(gpa);
}

const Screen = struct {
    rows: []std.ArrayList(u8),

    fn init(gpa: Allocator) !Screen {
        const screen: Screen = .{ .rows = try gpa.alloc(std.ArrayList(u8), 2) };
        const probe = try gpa.alloc(u8, 1);
        gpa.free(probe);
        @memset(screen.rows, .empty);
        return screen;
    }

    fn deinit(screen: Screen, gpa: Allocator) void {
        for (screen.rows) |*row| row.deinit(gpa);
        gpa.free(screen.rows);
    }
};

fn run(gpa: Allocator) !void {
    const person = try Person.init(gpa);
    defer person.deinit(gpa);
    const index = try Index.create(gpa);
    defer gpa.destroy(index);
    defer index.deinit(gpa);
    try index.failsAfterTheHandOver(gpa, "ada");
    try index.declaresBeforeTheHandOver(gpa, "ada");
    try index.copiesKeyAndValue(gpa);
    const screen = try Screen.init(gpa);
    defer screen.deinit(gpa);
    _ = try freedByHandAtTheEnd(gpa);
    const names = try copiesInALoop(gpa);
    for (names) |name| gpa.free(name);
    gpa.free(names);
}

test "no failed allocation leaks or frees twice" {
    try testing.checkAllAllocationFailures(testing.allocator, run, .{});
}
