//! Aligned, unmanaged and explicitly managed spellings, literals, and code that is half migrated.
const std = @import("std");
const ArrayListUnmanaged = std.ArrayListUnmanaged;

const Half = struct {
    gpa: std.mem.Allocator,
    list: std.ArrayList(u8) = .empty,

    fn add(self: *Half) !void {
        try self.list.append(1);
    }

    fn deinit(self: *Half) void {
        self.list.deinit(self.gpa);
    }
};

fn take(list: *std.ArrayList(u8)) ArrayListUnmanaged(u8) {
    return list.moveToUnmanaged();
}

test "alignments" {
    const gpa = std.testing.allocator;
    var wide = std.ArrayListAligned(u8, 16).init(gpa);
    defer wide.deinit();
    try wide.append(1);
    var natural = std.ArrayListAlignedUnmanaged(u8, @alignOf(u64)){};
    defer natural.deinit(gpa);
    try natural.append(gpa, 2);
    try std.testing.expect(std.mem.isAligned(@intFromPtr(wide.items.ptr), 16));
}

test "array_list.Managed and conversions" {
    const gpa = std.testing.allocator;
    var list = std.array_list.Managed(u8).init(gpa);
    defer list.deinit();
    try list.append('a');

    var plain: ArrayListUnmanaged(u8) = .{};
    var managed = plain.toManaged(gpa);
    defer managed.deinit();
    try managed.append('b');

    var source = std.ArrayList(u8).init(gpa);
    defer source.deinit();
    try source.append('c');
    var taken = take(&source);
    defer taken.deinit(gpa);
    try std.testing.expectEqualStrings("c", taken.items);
}

test "a literal" {
    const gpa = std.testing.allocator;
    const bytes = try gpa.alloc(u8, 1);
    var list: std.ArrayList(u8) = .{ .items = bytes[0..0], .capacity = bytes.len, .allocator = gpa };
    defer list.deinit();
    try list.appendSlice("grows");
}

test "half migrated" {
    const gpa = std.testing.allocator;
    var half: Half = .{ .gpa = gpa };
    defer half.deinit();
    try half.add();

    var declared: std.ArrayList(u8) = .empty;
    defer declared.deinit(gpa);
    try declared.append(1);

    var called = std.ArrayList(u8).init(gpa);
    defer called.deinit();
    try called.append(gpa, 2);
}
