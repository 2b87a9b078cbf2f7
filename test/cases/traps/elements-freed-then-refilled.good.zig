//! A list's elements are freed, the list is cleared, and it is filled and freed again.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn clear(gpa: Allocator, fields: *std.ArrayList([]u8)) void {
    for (fields.items) |field| gpa.free(field);
    fields.clearRetainingCapacity();
}

fn widest(gpa: Allocator, rows: []const []const u8) !usize {
    var fields: std.ArrayList([]u8) = .empty;
    defer fields.deinit(gpa);
    defer clear(gpa, &fields);
    var most: usize = 0;
    for (rows) |row| {
        clear(gpa, &fields);
        var it = std.mem.splitScalar(u8, row, ',');
        while (it.next()) |field| {
            try fields.ensureUnusedCapacity(gpa, 1);
            fields.appendAssumeCapacity(try gpa.dupe(u8, field));
        }
        for (fields.items) |field| most = @max(most, field.len);
    }
    for (fields.items) |field| gpa.free(field);
    fields.items.len = 0;
    return most;
}

test "the widest field" {
    try std.testing.expectEqual(3, try widest(std.testing.allocator, &.{ "a,bb", "ccc" }));
}
