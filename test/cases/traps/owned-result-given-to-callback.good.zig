//! A copy is handed to a function pointer, to a generic context and to an async task, each of which frees it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Sink = struct {
    gpa: Allocator,

    fn take(self: Sink, text: []u8) void {
        self.gpa.free(text);
    }
};

fn discard(gpa: Allocator, text: []u8) void {
    gpa.free(text);
}

fn deliver(gpa: Allocator, sink: anytype, callback: *const fn (Allocator, []u8) void) !void {
    sink.take(try gpa.dupe(u8, "one"));
    callback(gpa, try gpa.dupe(u8, "two"));
    @call(.auto, discard, .{ gpa, try gpa.dupe(u8, "three") });
    var task = std.testing.io.async(discard, .{ gpa, try gpa.dupe(u8, "four") });
    task.await(std.testing.io);
}

test "all four are freed" {
    try deliver(std.testing.allocator, Sink{ .gpa = std.testing.allocator }, discard);
}
