//! Two switches on one enum agree on which arm allocates and which frees.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Style = enum { plain, quoted, numbered };

fn shownLength(gpa: Allocator, style: Style, text: []const u8) !usize {
    const shown: []const u8 = switch (style) {
        .plain => text,
        .quoted => try std.fmt.allocPrint(gpa, "'{s}'", .{text}),
        .numbered => try std.fmt.allocPrint(gpa, "1. {s}", .{text}),
    };
    defer if (style != .plain) gpa.free(shown);
    return shown.len;
}

fn parity(gpa: Allocator, count: usize, verbose: bool) !usize {
    var note: []const u8 = "quiet";
    if (verbose and count % 2 == 0) note = try gpa.dupe(u8, "even");
    const len = note.len;
    if (verbose and count % 2 == 0) gpa.free(note);
    return len;
}

test "every style" {
    for (std.enums.values(Style)) |style| _ = try shownLength(std.testing.allocator, style, "a");
    for (0..2) |count| _ = try parity(std.testing.allocator, count, true);
}
