//! A list is saved by value, grows, and is restored from the outdated copy.
const std = @import("std");

test "backtracking restores the output" {
    const gpa = std.testing.allocator;
    var out: std.ArrayList(u8) = .empty;
    defer out.deinit(gpa);
    try out.appendSlice(gpa, "ok");
    const saved = out;
    try out.appendNTimes(gpa, '?', 9000); // expect: copied-container
    out = saved;
    try std.testing.expect(std.mem.eql(u8, "ok", out.items));
}
