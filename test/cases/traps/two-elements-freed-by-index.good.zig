//! Different elements are freed one after the other, which is no double free.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn dropEnds(gpa: Allocator, parts: [][]u8, first: usize, last: usize) void {
    gpa.free(parts[first]);
    gpa.free(parts[last]);
}

fn dropTwo(gpa: Allocator, stack: *std.ArrayList([]u8)) usize {
    gpa.free(stack.pop().?);
    gpa.free(stack.pop().?);
    return stack.getLast()[0];
}

test "each part is freed once" {
    const gpa = std.testing.allocator;
    var parts: std.ArrayList([]u8) = .empty;
    defer parts.deinit(gpa);
    for (0..5) |_| try parts.append(gpa, try gpa.dupe(u8, "p"));
    try std.testing.expectEqual('p', dropTwo(gpa, &parts));
    dropEnds(gpa, parts.items, 0, 2);
    try std.testing.expectEqualStrings("p", parts.items[1]);
    gpa.free(parts.items[1]);
}
