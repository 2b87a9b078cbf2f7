//! A key that was put into a caller's map is freed only if the put fails.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn number(gpa: Allocator, seats: *std.StringHashMap(usize), count: usize) !void {
    for (0..count) |seat| {
        const label = try std.fmt.allocPrint(gpa, "seat-{d}", .{seat});
        errdefer gpa.free(label);
        try seats.putNoClobber(label, seat);
    }
}

test "a seat is found by its label" {
    const gpa = std.testing.allocator;
    var seats = std.StringHashMap(usize).init(gpa);
    defer seats.deinit();
    defer {
        var labels = seats.keyIterator();
        while (labels.next()) |label| gpa.free(label.*);
    }
    try number(gpa, &seats, 1);
    try std.testing.expectEqual(0, seats.get("seat-0"));
}
