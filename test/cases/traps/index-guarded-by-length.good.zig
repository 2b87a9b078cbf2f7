//! An index or a pop on a list that may be empty is guarded in one of several ways.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Level = struct { depth: u8 };

fn deepest(gpa: Allocator, text: []const u8) !u8 {
    var open: std.ArrayList(Level) = try .initCapacity(gpa, 8);
    defer open.deinit(gpa);
    var most: u8 = 0;
    var count: usize = 0;
    var any = false;
    for (text, 0..) |byte, position| {
        if (count > 0) most = @max(most, open.items[count - 1].depth);
        if (position > 0 and any) most = @max(most, open.items[0].depth);
        const nested = open.items.len != 0;
        const depth = if (nested) open.getLast().depth + 1 else 1;
        if (byte == '(') {
            try open.append(gpa, .{ .depth = depth });
            count += 1;
            any = true;
        }
    }
    switch (open.items.len) {
        0 => return 0,
        else => return @max(most, open.pop().?.depth),
    }
}

test "two brackets deep" {
    try std.testing.expectEqual(2, try deepest(std.testing.allocator, "(("));
    try std.testing.expectEqual(0, try deepest(std.testing.allocator, ""));
}
