//! Strings that BufMap.putMove took over are freed by the caller as well.
const std = @import("std");

test "a variable is moved in" {
    const gpa = std.testing.allocator;
    var env = std.BufMap.init(gpa);
    defer env.deinit(); // expect: double-free
    const key = try gpa.dupe(u8, "LANG");
    const value = try gpa.dupe(u8, "C");
    try env.putMove(key, value);
    gpa.free(value);
}
