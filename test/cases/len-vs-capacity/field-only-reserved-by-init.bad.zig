//! init only reserves a field's capacity, and the caller indexes it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Scores = struct {
    points: std.ArrayList(u32),

    fn init(gpa: Allocator) !Scores {
        return .{ .points = try .initCapacity(gpa, 4) };
    }
};

test "the second player scores" {
    var scores = try Scores.init(std.testing.allocator);
    defer scores.points.deinit(std.testing.allocator);
    scores.points.items[1] += 3; // expect: len-vs-capacity
}
