//! What stands above the generated programs: helpers without a defect, each with another effect on its arguments.
const std = @import("std");
const Allocator = std.mem.Allocator;
const harness = @import("differential-harness.zig");
const coin = harness.coin;

fn step() !void {
    if (coin()) return error.Refused;
}

fn read(bytes: []const u8) void {
    for (bytes) |byte| harness.see(byte);
}

fn make(gpa: Allocator) ![]u8 {
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(gpa);
    try fill(gpa, &list);
    return list.toOwnedSlice(gpa);
}

fn makeIf(gpa: Allocator, wanted: bool) !?[]u8 {
    return if (wanted) try make(gpa) else null;
}

fn same(bytes: []u8) []u8 {
    return bytes;
}

fn consume(gpa: Allocator, bytes: []u8) void {
    gpa.free(bytes);
}

fn consumeIf(gpa: Allocator, bytes: []u8, wanted: bool) void {
    if (wanted) consume(gpa, bytes);
}

fn consumeAlways(gpa: Allocator, bytes: []u8) !void {
    defer gpa.free(bytes);
    try step();
}

fn consumeOnSuccess(gpa: Allocator, bytes: []u8) !void {
    try step();
    gpa.free(bytes);
}

fn replace(gpa: Allocator, slot: *[]u8) !void {
    const fresh = try make(gpa);
    gpa.free(slot.*);
    slot.* = fresh;
}

fn fill(gpa: Allocator, list: *std.ArrayList(u8)) !void {
    try step();
    try list.appendSlice(gpa, "ab");
}

fn release(gpa: Allocator, list: *std.ArrayList(u8)) void {
    list.deinit(gpa);
}

fn push(gpa: Allocator, list: *std.ArrayList([]u8)) !void {
    try step();
    try list.ensureUnusedCapacity(gpa, 1);
    list.appendAssumeCapacity(try gpa.dupe(u8, "element"));
}

fn releaseAll(gpa: Allocator, list: *std.ArrayList([]u8)) void {
    for (list.items) |bytes| gpa.free(bytes);
    list.deinit(gpa);
}

const Box = struct {
    bytes: []u8,

    fn init(gpa: Allocator) !Box {
        return .{ .bytes = try gpa.dupe(u8, "box") };
    }

    fn deinit(box: Box, gpa: Allocator) void {
        gpa.free(box.bytes);
    }
};
