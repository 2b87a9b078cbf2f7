//! The deinit of a created struct destroys it and forgets its bit set.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Seating = struct {
    gpa: Allocator,
    taken: std.DynamicBitSet,

    fn init(gpa: Allocator, seats: usize) !*Seating {
        const self = try gpa.create(Seating);
        errdefer gpa.destroy(self);
        self.gpa = gpa;
        self.taken = try .initEmpty(gpa, seats);
        return self;
    }

    fn deinit(self: *Seating) void { // expect: incomplete-deinit
        self.gpa.destroy(self);
    }
};

test "no seat is taken at first" {
    const seating = try Seating.init(std.testing.allocator, 100);
    defer seating.deinit();
    try std.testing.expectEqual(0, seating.taken.count());
}
