//! A loop of five rounds appends without a check where four were reserved.
const std = @import("std");

const fingers = 5;

test "every finger is counted" {
    const gpa = std.testing.allocator;
    var hand: std.ArrayList(usize) = try .initCapacity(gpa, fingers - 1);
    defer hand.deinit(gpa);
    for (0..fingers) |finger| hand.appendAssumeCapacity(finger); // expect: len-vs-capacity
}
