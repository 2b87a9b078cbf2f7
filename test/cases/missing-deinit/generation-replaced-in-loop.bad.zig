//! Each round assigns the next set over the current one without releasing that.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Cells = std.AutoHashMap(i32, void);

fn spread(gpa: Allocator, rounds: usize) !usize {
    var live = Cells.init(gpa); // expect: missing-deinit
    defer live.deinit();
    try live.put(0, {});
    for (0..rounds) |_| {
        var next = Cells.init(gpa);
        errdefer next.deinit();
        var it = live.keyIterator();
        while (it.next()) |cell| for ([_]i32{ -1, 1 }) |step| try next.put(cell.* + step, {});
        live = next;
    }
    return live.count();
}

test "one round gives two cells" {
    try std.testing.expectEqual(2, try spread(std.testing.allocator, 1));
}
