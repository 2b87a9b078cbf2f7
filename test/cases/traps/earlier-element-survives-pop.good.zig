//! pop and swapRemove of later elements leave a pointer to the first one valid.
const std = @import("std");

test "operands fold into the first" {
    const gpa = std.testing.allocator;
    var stack: std.ArrayList(u32) = .empty;
    defer stack.deinit(gpa);
    try stack.appendSlice(gpa, &.{ 1, 2, 3, 4 });
    const total = &stack.items[0];
    total.* += stack.swapRemove(2);
    while (stack.items.len > 1) {
        const operand = stack.pop().?;
        total.* += operand;
    }
    try std.testing.expectEqual(10, total.*);
}
