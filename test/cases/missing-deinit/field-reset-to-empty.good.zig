//! A method frees a list field when it empties it.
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
        self.samples.clearAndFree(self.gpa);
    }
};

test "a restart forgets the samples" {
    var recorder: Recorder = .{ .gpa = std.testing.allocator };
    defer recorder.deinit();
    try recorder.record(440);
    recorder.restart();
    try std.testing.expectEqual(0, recorder.samples.items.len);
}
