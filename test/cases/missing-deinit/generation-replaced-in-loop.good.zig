//! Each round releases the current set before it assigns the next one.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Cells = std.AutoHashMap(i32, void);

fn spread(gpa: Allocator, rounds: usize) !usize {
    var live = Cells.init(gpa);
    defer live.deinit();
    try live.put(0, {});
    for (0..rounds) |_| {
        var next = Cells.init(gpa);
        errdefer next.deinit();
        var it = live.keyIterator();
        while (it.next()) |cell| for ([_]i32{ -1, 1 }) |step| try next.put(cell.* + step, {});
        live.deinit();
        live = next;
    }
    return live.count();
}

test "one round gives two cells" {
    try std.testing.expectEqual(2, try spread(std.testing.allocator, 1));
}
