//! Lists in tuples, in a user's container and behind captures, and types that only comptime code decides.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn halves(allocator: Allocator) !struct { std.ArrayList(u8), usize } {
    var list: std.ArrayList(u8) = .empty;
    try list.append(allocator, 1);
    return .{ list, 1 };
}

fn Cell(comptime T: type) type {
    return struct {
        value: T,

        fn get(self: *@This()) *T {
            return &self.value;
        }
    };
}

const Either = union(enum) {
    bytes: std.array_list.Managed(u8),
    words: std.array_list.Managed(u16),

    fn deinit(self: *Either) void {
        switch (self.*) {
            inline else => |*list| list.deinit(),
        }
    }
};

const Chosen = if (@sizeOf(usize) > 1) std.array_list.Managed(u32) else std.array_list.Managed(u8);

test "tuples" {
    const gpa = std.testing.allocator;
    var list, const count = try halves(gpa);
    defer list.deinit(gpa);
    var pair = try halves(gpa);
    defer pair[0].deinit(gpa);
    try pair[0].append(gpa, 2);
    try std.testing.expectEqual(count, list.items.len);
}

test "a container that holds other things too" {
    var number: Cell(u8) = .{ .value = 1 };
    var cell: Cell(std.ArrayList(u8)) = .{ .value = .empty };
    defer cell.value.deinit(std.testing.allocator);
    try cell.get().append(std.testing.allocator, number.get().*);
}

test "one allocator after another" {
    for ([_]Allocator{ std.testing.allocator, std.heap.page_allocator }) |each| {
        var list: std.ArrayList(u8) = .empty;
        defer list.deinit(each);
        try list.append(each, 1);
    }
    if (halves(std.testing.allocator)) |result| {
        var released = result[0];
        released.deinit(std.testing.allocator);
    } else |err| return err;
}

test "types out of sight stay managed" {
    var either: Either = .{ .bytes = .init(std.testing.allocator) };
    defer either.deinit();
    try either.bytes.append(1);
    var chosen = Chosen.init(std.testing.allocator);
    defer chosen.deinit();
    try chosen.append(1);
}
