//! Containers and types that forget what they own.
const std = @import("std");
const Allocator = std.mem.Allocator;
const testing = std.testing;

const Row = struct { name: []u8, note: []const u8 };

const Sheet = struct {
    cells: []u8,

    fn deinit(sheet: *Sheet, gpa: Allocator) void {
        gpa.free(sheet.cells);
    }
};

fn structsWithOneOwnedField(gpa: Allocator) !usize {
    var rows: std.ArrayList(Row) = try .initCapacity(gpa, 1);
    defer rows.deinit(gpa);
    rows.appendAssumeCapacity(.{ .name = try gpa.dupe(u8, "ada"), .note = "borrowed" });
    return rows.items.len;
}

fn structsWithDeinit(gpa: Allocator) !usize {
    var sheets: std.ArrayList(Sheet) = try .initCapacity(gpa, 1);
    defer sheets.deinit(gpa);
    sheets.appendAssumeCapacity(.{ .cells = try gpa.alloc(u8, 4) });
    return sheets.items.len;
}

fn pointers(gpa: Allocator) !usize {
    var boxes: std.ArrayList(*u32) = try .initCapacity(gpa, 1);
    defer boxes.deinit(gpa);
    const box = try gpa.create(u32);
    boxes.appendAssumeCapacity(box);
    return boxes.items.len;
}

fn ownedKeys(gpa: Allocator, words: []const []const u8) !usize {
    var counts = std.StringHashMap(u32).init(gpa);
    defer counts.deinit();
    for (words) |word| {
        const entry = try counts.getOrPut(word);
        if (!entry.found_existing) {
            entry.key_ptr.* = try gpa.dupe(u8, word);
            entry.value_ptr.* = 0;
        }
        entry.value_ptr.* += 1;
    }
    return counts.count();
}

fn ownedValues(gpa: Allocator) !usize {
    var titles: std.StringArrayHashMapUnmanaged([]u8) = .empty;
    defer titles.deinit(gpa);
    const title = try gpa.dupe(u8, "Countess");
    errdefer gpa.free(title);
    try titles.put(gpa, "ada", title);
    return titles.count();
}

const History = struct {
    gpa: Allocator,
    lines: std.ArrayList([]u8) = .empty,

    fn deinit(history: *History) void {
        for (history.lines.items) |line| history.gpa.free(line);
        history.lines.deinit(history.gpa);
    }

    fn add(self: *History, line: []const u8) !void {
        try self.lines.ensureUnusedCapacity(self.gpa, 1);
        self.lines.appendAssumeCapacity(try self.gpa.dupe(u8, line));
    }

    fn undo(history: *History) void {
        _ = history.lines.pop();
    }

    fn truncate(history: *History, count: usize) void {
        history.lines.shrinkRetainingCapacity(count);
    }
};

const Tags = struct {
    names: std.ArrayList([]u8) = .empty,

    fn deinit(tags: *Tags, gpa: Allocator) void {
        _ = gpa;
        tags.* = undefined;
    }

    fn add(tags: *Tags, allocator: Allocator, name: []const u8) !void {
        try tags.names.ensureUnusedCapacity(allocator, 1);
        tags.names.appendAssumeCapacity(try allocator.dupe(u8, name));
    }
};

const Image = struct {
    allocator: Allocator,
    pixels: []u8,
    palette: []u8,

    fn create(gpa: Allocator) !*Image {
        const image = try gpa.create(Image);
        errdefer gpa.destroy(image);
        const pixels = try gpa.alloc(u8, 4);
        errdefer gpa.free(pixels);
        image.* = .{ .allocator = gpa, .pixels = pixels, .palette = try gpa.alloc(u8, 2) };
        return image;
    }

    fn deinit(image: *Image) void {
        image.allocator.free(image.pixels);
        image.allocator.destroy(image);
    }
};

const Batch = struct {
    ids: std.ArrayList(u32) = .empty,

    fn deinit(batch: Batch, gpa: Allocator) void {
        _ = batch;
        _ = gpa;
    }

    fn add(batch: *Batch, gpa: Allocator) !void {
        try batch.ids.append(gpa, 1);
    }
};

const Tab = struct {
    title: []u8,

    fn deinit(tab: *Tab, gpa: Allocator) void {
        gpa.free(tab.title);
    }

    fn rename(tab: *Tab, gpa: Allocator, title: []const u8) !void {
        tab.title = try gpa.dupe(u8, title);
    }
};

test "a setter releases the old value" {
    const gpa = testing.allocator;
    var tab: Tab = .{ .title = try gpa.dupe(u8, "new") };
    defer tab.deinit(gpa);
    try tab.rename(gpa, "inbox");
}

test "elements are freed" {
    const gpa = testing.allocator;
    _ = try structsWithOneOwnedField(gpa);
    _ = try structsWithDeinit(gpa);
    _ = try pointers(gpa);
    _ = try ownedKeys(gpa, &.{ "a", "b", "a" });
    _ = try ownedValues(gpa);
}

test "removed elements are freed" {
    var history: History = .{ .gpa = testing.allocator };
    defer history.deinit();
    for (0..4) |_| try history.add("line");
    history.undo();
    history.truncate(1);
}

test "fields are released" {
    const gpa = testing.allocator;
    var tags: Tags = .{};
    defer tags.deinit(gpa);
    try tags.add(gpa, "ada");
    const image = try Image.create(gpa);
    defer image.deinit();
    var batch: Batch = .{};
    defer batch.deinit(gpa);
    try batch.add(gpa);
}
