//! init fills a field, and the caller indexes it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Scores = struct {
    points: std.ArrayList(u32),

    fn init(gpa: Allocator) !Scores {
        var points: std.ArrayList(u32) = try .initCapacity(gpa, 4);
        points.appendNTimesAssumeCapacity(0, 4);
        return .{ .points = points };
    }
};

test "the second player scores" {
    var scores = try Scores.init(std.testing.allocator);
    defer scores.points.deinit(std.testing.allocator);
    scores.points.items[1] += 3;
}
