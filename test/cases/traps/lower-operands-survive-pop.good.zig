//! Pointers to the lower operands stay valid when the top one is popped.
const std = @import("std");

fn add(stack: *std.ArrayList(i32)) void {
    const left = &stack.items[stack.items.len - 2];
    const right = stack.pop().?;
    left.* += right;
}

fn negate(stack: *std.ArrayList(i32)) void {
    _ = stack.pop();
    const top = &stack.items[stack.items.len - 1];
    top.* = -top.*;
}

fn keepPrefix(stack: *std.ArrayList(i32), len: usize) []i32 {
    const prefix = stack.items[0..len];
    stack.shrinkRetainingCapacity(len);
    return prefix;
}

test "two plus three, negated" {
    var stack: std.ArrayList(i32) = .empty;
    defer stack.deinit(std.testing.allocator);
    try stack.appendSlice(std.testing.allocator, &.{ 2, 3, 9, 0 });
    _ = keepPrefix(&stack, 3)[0];
    negate(&stack);
    add(&stack);
    try std.testing.expectEqualSlices(i32, &.{-1}, stack.items);
}
