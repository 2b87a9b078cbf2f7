//! A slice is cut to the length that it was allocated with, so it is still whole.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn filled(gpa: Allocator, len: usize) ![]u8 {
    const buffer = try gpa.alloc(u8, len);
    @memset(buffer, 1);
    return buffer[0..len];
}

fn upper(gpa: Allocator, text: []const u8) ![]u8 {
    const buffer = try gpa.alloc(u8, text.len);
    return std.ascii.upperString(buffer, text);
}

fn hex(gpa: Allocator, bytes: []const u8) ![]u8 {
    const out = try gpa.alloc(u8, bytes.len * 2);
    var used: usize = 0;
    for (bytes) |byte| {
        out[used..][0..2].* = std.fmt.hex(byte);
        used += 2;
    }
    std.debug.assert(used == out.len);
    return out[0..used];
}

test "whole slices" {
    const gpa = std.testing.allocator;
    gpa.free(try filled(gpa, 3));
    gpa.free(try upper(gpa, "abc"));
    gpa.free(try hex(gpa, "abc"));
}
