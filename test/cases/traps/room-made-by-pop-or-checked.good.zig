//! appendAssumeCapacity follows a pop or a comparison with the capacity.
const std = @import("std");

fn replaceTop(stack: *std.ArrayList(u8), value: u8) void {
    _ = stack.pop().?;
    stack.appendAssumeCapacity(value);
}

test "a full stack takes no more" {
    const gpa = std.testing.allocator;
    var stack: std.ArrayList(u8) = try .initCapacity(gpa, 2);
    defer stack.deinit(gpa);
    for ("abcd") |byte| {
        if (stack.items.len == stack.capacity) break;
        stack.appendAssumeCapacity(byte);
    }
    replaceTop(&stack, 'z');
    stack.clearRetainingCapacity();
    stack.appendAssumeCapacity('y');
    try std.testing.expectEqual('y', stack.pop().?);
}
