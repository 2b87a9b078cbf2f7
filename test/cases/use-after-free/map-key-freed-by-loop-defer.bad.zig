//! A key is put into a caller's map, and the loop's defer frees it.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn number(gpa: Allocator, seats: *std.StringHashMap(usize), count: usize) !void {
    for (0..count) |seat| {
        const label = try std.fmt.allocPrint(gpa, "seat-{d}", .{seat});
        defer gpa.free(label);
        try seats.putNoClobber(label, seat); // expect: use-after-free
    }
}

test "a seat is found by its label" {
    const gpa = std.testing.allocator;
    var seats = std.StringHashMap(usize).init(gpa);
    defer seats.deinit();
    try number(gpa, &seats, 1);
    try std.testing.expectEqual(0, seats.get("seat-0"));
}
