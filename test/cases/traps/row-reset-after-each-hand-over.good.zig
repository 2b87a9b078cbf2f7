//! A row is appended to the table and reset, so the next row has a buffer of its own.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Row = std.ArrayList(u8);

fn freeRows(gpa: Allocator, rows: *std.ArrayList(Row)) void {
    for (rows.items) |*row| row.deinit(gpa);
    rows.deinit(gpa);
}

fn splitRows(gpa: Allocator, text: []const u8) !std.ArrayList(Row) {
    var rows: std.ArrayList(Row) = .empty;
    errdefer freeRows(gpa, &rows);
    var row: Row = .empty;
    errdefer row.deinit(gpa);
    for (text) |byte| {
        if (byte != '\n') {
            try row.append(gpa, byte);
            continue;
        }
        try rows.append(gpa, row);
        row = .empty;
    }
    if (row.items.len > 0) try rows.append(gpa, row);
    return rows;
}

fn roundTrip(gpa: Allocator) !void {
    var rows = try splitRows(gpa, "ab\nc\n");
    freeRows(gpa, &rows);
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, roundTrip, .{});
}
