//! A pointer capture of a union element is written after the list grew.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Op = union(enum) { nop, jump: usize };

fn padAndPatch(gpa: Allocator, code: *std.ArrayList(Op), at: usize) !void {
    switch (code.items[at]) {
        .nop => {},
        .jump => |*target| {
            try code.appendNTimes(gpa, .nop, 3000);
            target.* = code.items.len; // expect: stale-pointer
        },
    }
}

test "the jump lands after the padding" {
    const gpa = std.testing.allocator;
    var code: std.ArrayList(Op) = .empty;
    defer code.deinit(gpa);
    try code.append(gpa, .{ .jump = 0 });
    try padAndPatch(gpa, &code, 0);
    try std.testing.expectEqual(3001, code.items[0].jump);
}
