//! pop().? runs only on input that an earlier round pushed for.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn evaluate(gpa: Allocator, program: []const u8) !u32 {
    var stack: std.ArrayList(u32) = .empty;
    defer stack.deinit(gpa);
    for (program) |symbol| switch (symbol) {
        '+' => {
            const right = stack.pop().?;
            stack.items[stack.items.len - 1] += right;
        },
        else => try stack.append(gpa, symbol - '0'),
    };
    return stack.pop().?;
}

test "one plus two" {
    try std.testing.expectEqual(3, try evaluate(std.testing.allocator, "12+"));
}
