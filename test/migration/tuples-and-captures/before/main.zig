//! Lists in tuples, in a user's container and behind captures, and types that only comptime code decides.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn halves(allocator: Allocator) !struct { std.ArrayList(u8), usize } {
    var list = std.ArrayList(u8).init(allocator);
    try list.append(1);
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
    bytes: std.ArrayList(u8),
    words: std.ArrayList(u16),

    fn deinit(self: *Either) void {
        switch (self.*) {
            inline else => |*list| list.deinit(),
        }
    }
};

const Chosen = if (@sizeOf(usize) > 1) std.ArrayList(u32) else std.ArrayList(u8);

test "tuples" {
    const gpa = std.testing.allocator;
    const list, const count = try halves(gpa);
    defer list.deinit();
    var pair = try halves(gpa);
    defer pair[0].deinit();
    try pair[0].append(2);
    try std.testing.expectEqual(count, list.items.len);
}

test "a container that holds other things too" {
    var number: Cell(u8) = .{ .value = 1 };
    var cell: Cell(std.ArrayList(u8)) = .{ .value = .init(std.testing.allocator) };
    defer cell.value.deinit();
    try cell.get().append(number.get().*);
}

test "one allocator after another" {
    for ([_]Allocator{ std.testing.allocator, std.heap.page_allocator }) |each| {
        var list = std.ArrayList(u8).init(each);
        defer list.deinit();
        try list.append(1);
    }
    if (halves(std.testing.allocator)) |result| result[0].deinit() else |err| return err;
}

test "types out of sight stay managed" {
    var either: Either = .{ .bytes = .init(std.testing.allocator) };
    defer either.deinit();
    try either.bytes.append(1);
    var chosen = Chosen.init(std.testing.allocator);
    defer chosen.deinit();
    try chosen.append(1);
}
