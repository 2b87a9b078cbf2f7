//! Aligned, unmanaged and explicitly managed spellings, literals, and code that is half migrated.
const std = @import("std");

const Half = struct {
    gpa: std.mem.Allocator,
    list: std.ArrayList(u8) = .empty,

    fn add(self: *Half) !void {
        try self.list.append(self.gpa, 1);
    }

    fn deinit(self: *Half) void {
        self.list.deinit(self.gpa);
    }
};

fn take(list: *std.ArrayList(u8)) std.ArrayList(u8) {
    return moved: {
        defer list.* = .empty;
        break :moved list.*;
    };
}

test "alignments" {
    const gpa = std.testing.allocator;
    var wide: std.array_list.Aligned(u8, .@"16") = .empty;
    defer wide.deinit(gpa);
    try wide.append(gpa, 1);
    var natural: std.array_list.Aligned(u8, .fromByteUnits(@alignOf(u64))) = .empty;
    defer natural.deinit(gpa);
    try natural.append(gpa, 2);
    try std.testing.expect(std.mem.isAligned(@intFromPtr(wide.items.ptr), 16));
}

test "array_list.Managed and conversions" {
    const gpa = std.testing.allocator;
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    try list.append(gpa, 'a');

    const plain: std.ArrayList(u8) = .empty;
    var managed = plain;
    defer managed.deinit(gpa);
    try managed.append(gpa, 'b');

    var source: std.ArrayList(u8) = .empty;
    defer source.deinit(gpa);
    try source.append(gpa, 'c');
    var taken = take(&source);
    defer taken.deinit(gpa);
    try std.testing.expectEqualStrings("c", taken.items);
}

test "a literal" {
    const gpa = std.testing.allocator;
    const bytes = try gpa.alloc(u8, 1);
    var list: std.ArrayList(u8) = .{ .items = bytes[0..0], .capacity = bytes.len };
    defer list.deinit(gpa);
    try list.appendSlice(gpa, "grows");
}

test "half migrated" {
    const gpa = std.testing.allocator;
    var half: Half = .{ .gpa = gpa };
    defer half.deinit();
    try half.add();

    var declared: std.ArrayList(u8) = .empty;
    defer declared.deinit(gpa);
    try declared.append(gpa, 1);

    var called: std.ArrayList(u8) = .empty;
    defer called.deinit(gpa);
    try called.append(gpa, 2);
}
