//! A list that starts empty is filled through a context, a callback or a reader before it is indexed.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Collector = struct {
    gpa: Allocator,
    into: *std.ArrayList(u8),

    fn emit(self: Collector, byte: u8) !void {
        try self.into.append(self.gpa, byte);
    }
};

fn produce(sink: anytype) !void {
    try sink.emit('x');
}

fn fill(gpa: Allocator, list: *std.ArrayList(u8)) Allocator.Error!void {
    try list.append(gpa, 'y');
}

test "each list has its first byte" {
    const gpa = std.testing.allocator;
    var first: std.ArrayList(u8) = .empty;
    defer first.deinit(gpa);
    const collector: Collector = .{ .gpa = gpa, .into = &first };
    first.clearRetainingCapacity();
    try produce(collector);
    try std.testing.expectEqual('x', first.items[0]);

    var second: std.ArrayList(u8) = .empty;
    defer second.deinit(gpa);
    const fillers = [_]*const fn (Allocator, *std.ArrayList(u8)) Allocator.Error!void{fill};
    for (fillers) |filler| try filler(gpa, &second);
    try std.testing.expectEqual('y', second.items[0]);

    var third: std.ArrayList(u8) = .empty;
    defer third.deinit(gpa);
    var reader: std.Io.Reader = .fixed("z");
    try reader.appendRemaining(gpa, &third, .unlimited);
    try std.testing.expectEqual('z', third.pop().?);
}
