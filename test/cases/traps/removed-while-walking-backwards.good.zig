//! Elements are removed in loops that go by index, backwards or without stepping on.
const std = @import("std");

const Spark = struct { life: u8 };

fn age(sparks: *std.ArrayList(Spark)) void {
    var index = sparks.items.len;
    while (index > 0) {
        index -= 1;
        const spark = &sparks.items[index];
        if (spark.life == 0) {
            _ = sparks.swapRemove(index);
            continue;
        }
        spark.life -= 1;
    }
}

fn takeFirstDead(sparks: *std.ArrayList(Spark)) ?Spark {
    var found: ?Spark = null;
    search: for (sparks.items, 0..) |spark, index| switch (spark.life) {
        0 => {
            found = sparks.orderedRemove(index);
            break :search;
        },
        else => {},
    };
    return found;
}

test "dead sparks go" {
    var sparks: std.ArrayList(Spark) = .empty;
    defer sparks.deinit(std.testing.allocator);
    try sparks.appendSlice(std.testing.allocator, &.{ .{ .life = 0 }, .{ .life = 1 } });
    age(&sparks);
    try std.testing.expect(takeFirstDead(&sparks) != null);
}
