//! Lists whose allocator cannot be proved, or that std wants managed, keep their behaviour. Their neighbours move on.
const std = @import("std");
const ArrayList = std.ArrayList;

fn fill(list: *std.array_list.Managed(u8)) !void {
    try list.appendSlice("abc");
}

fn quote(writer: anytype) !void {
    try writer.writeAll("''");
}

fn choose(on_heap: bool, fixed: std.mem.Allocator) !usize {
    var list = if (on_heap) std.array_list.Managed(u8).init(std.testing.allocator) else std.array_list.Managed(u8).init(fixed);
    defer list.deinit();
    try fill(&list);
    try list.print("{d}", .{1});
    {
        var unmanaged = list.moveToUnmanaged();
        defer list = unmanaged.toManaged(list.allocator);
        var allocating: std.Io.Writer.Allocating = .fromArrayList(list.allocator, &unmanaged);
        defer unmanaged = allocating.toArrayList();
        quote(&allocating.writer) catch return error.OutOfMemory;
    }
    return list.items.len;
}

fn addOne(list: *std.array_list.Managed(u16)) anyerror!void {
    try list.append(1);
}

test "one of two allocators" {
    var backing: [512]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    try std.testing.expectEqual(6, try choose(true, fixed.allocator()));
    try std.testing.expectEqual(6, try choose(false, fixed.allocator()));
}

test "swapped between allocators" {
    var backing: [512]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    var first = std.array_list.Managed(u8).init(std.testing.allocator);
    var second = std.array_list.Managed(u8).init(fixed.allocator());
    defer second.deinit();
    std.mem.swap(std.array_list.Managed(u8), &first, &second);
    try first.append(1);
    try second.append(2);
    try std.testing.expect(fixed.ownsSlice(first.items));
}

test "called through a pointer" {
    var step: *const fn (*std.array_list.Managed(u16)) anyerror!void = undefined;
    step = &addOne;
    var list = std.array_list.Managed(u16).init(std.testing.allocator);
    defer list.deinit();
    try step(&list);
    try std.testing.expectEqual(1, list.items.len);
}

test "replaced through a stored pointer" {
    var backing: [512]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    var list = std.array_list.Managed(u8).init(std.testing.allocator);
    const Holder = struct { target: *std.array_list.Managed(u8) };
    const holder: Holder = .{ .target = &list };
    holder.target.* = .init(fixed.allocator());
    try list.append(1);
    try std.testing.expect(fixed.ownsSlice(list.items));
}

test "json arrays" {
    const gpa = std.testing.allocator;
    var array = std.json.Array.init(gpa);
    defer array.deinit();
    try array.append(.null);

    var values = std.array_list.Managed(std.json.Value).init(gpa);
    defer values.deinit();
    try values.append(.{ .bool = true });
    const value: std.json.Value = .{ .array = values };

    var counts: ArrayList(usize) = .empty;
    defer counts.deinit(array.allocator);
    try counts.append(array.allocator, value.array.items.len);
    try std.testing.expectEqual(1, counts.items[0]);
}

test "a column of a MultiArrayList" {
    const gpa = std.testing.allocator;
    var rows: std.MultiArrayList(struct { cells: std.array_list.Managed(u8), width: u8 }) = .empty;
    defer rows.deinit(gpa);
    try rows.append(gpa, .{ .cells = .init(gpa), .width = 1 });
    defer rows.items(.cells)[0].deinit();
    try rows.items(.cells)[0].append(1);
}
