//! A method resets a list field to empty, which drops its buffer.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Recorder = struct {
    gpa: Allocator,
    samples: std.ArrayList(u16) = .empty,

    fn deinit(self: *Recorder) void {
        self.samples.deinit(self.gpa);
    }

    fn record(self: *Recorder, sample: u16) !void {
        try self.samples.append(self.gpa, sample);
    }

    fn restart(self: *Recorder) void {
        self.samples = .empty;
    }
};

test "a restart forgets the samples" {
    var recorder: Recorder = .{ .gpa = std.testing.allocator }; // expect: missing-deinit
    defer recorder.deinit();
    try recorder.record(440);
    recorder.restart();
    try std.testing.expectEqual(0, recorder.samples.items.len);
}
