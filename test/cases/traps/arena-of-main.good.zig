//! Memory from the arena that main is given lasts until the process ends.
const std = @import("std");

pub fn main(init: std.process.Init) !void {
    const allocator = init.arena.allocator();
    var greetings: std.ArrayList([]const u8) = .empty;
    for (try init.minimal.args.toSlice(allocator)) |name| {
        try greetings.append(allocator, try std.fmt.allocPrint(allocator, "hello {s}", .{name}));
    }
    const scratch = try init.gpa.alloc(u8, greetings.items.len);
    try std.Io.File.stdout().writeStreamingAll(init.io, greetings.getLast());
    init.gpa.free(scratch);
}

test "main compiles" {
    _ = &main;
}
