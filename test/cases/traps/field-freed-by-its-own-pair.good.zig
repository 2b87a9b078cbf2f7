//! A field is allocated by begin and freed by end, and deinit asserts that it is gone.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Recorder = struct {
    takes: std.ArrayList(usize) = .empty,
    tape: ?[]u8 = null,
    scratch: std.ArrayList(u8) = .empty,

    fn deinit(self: *Recorder, gpa: Allocator) void {
        std.debug.assert(self.tape == null);
        self.takes.deinit(gpa);
    }

    fn begin(self: *Recorder, gpa: Allocator) !void {
        self.tape = try gpa.alloc(u8, 64);
    }

    fn end(self: *Recorder, gpa: Allocator) !void {
        defer self.scratch.clearAndFree(gpa);
        const len = self.tape.?.len;
        gpa.free(self.tape.?);
        self.tape = null;
        try self.scratch.appendNTimes(gpa, 0, len);
        try self.takes.append(gpa, self.scratch.items.len);
    }
};

test "one take" {
    const gpa = std.testing.allocator;
    var recorder: Recorder = .{};
    defer recorder.deinit(gpa);
    try recorder.begin(gpa);
    try recorder.end(gpa);
}
