//! A list field is set aside, replaced while unseen code runs, and put back by a defer.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Walker = struct {
    gpa: Allocator,
    marks: std.ArrayList(u8) = .empty,

    fn isolated(self: *Walker, visit: *const fn (*Walker) void) void {
        const outer = self.marks;
        self.marks = .empty;
        defer {
            self.marks.deinit(self.gpa);
            self.marks = outer;
        }
        visit(self);
    }
};

fn mark(walker: *Walker) void {
    walker.marks.append(walker.gpa, 1) catch {};
}

test "inner marks are dropped" {
    var walker: Walker = .{ .gpa = std.testing.allocator };
    walker.isolated(mark);
    try std.testing.expectEqual(0, walker.marks.items.len);
}
