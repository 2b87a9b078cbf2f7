//! A global list is released, reset and used again.
const std = @import("std");
const Allocator = std.mem.Allocator;

var log: std.ArrayList(u8) = .empty;
var archive: std.ArrayList(u8) = .empty;

fn setUp() void {
    log = .empty;
    archive = .empty;
}

fn tearDown(gpa: Allocator) void {
    log.deinit(gpa);
    archive.deinit(gpa);
}

fn keep(gpa: Allocator, byte: u8) !void {
    try archive.append(gpa, byte);
}

test "two runs" {
    const gpa = std.testing.allocator;
    for (0..2) |_| {
        setUp();
        defer tearDown(gpa);
        try log.appendSlice(gpa, "ab");
        for (log.items) |byte| try keep(gpa, byte);
    }
}
