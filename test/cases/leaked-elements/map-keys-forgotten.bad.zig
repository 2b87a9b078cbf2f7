//! The values of a map are freed, and its copied keys are not.
const std = @import("std");

test "a header is stored" {
    const gpa = std.testing.allocator;
    var headers = std.StringHashMap([]u8).init(gpa);
    defer {
        var it = headers.iterator();
        while (it.next()) |entry| {
            gpa.free(entry.value_ptr.*);
        }
        headers.deinit();
    }
    try headers.put(try gpa.dupe(u8, "accept"), try gpa.dupe(u8, "text/plain")); // expect: leaked-elements
    try std.testing.expectEqual(1, headers.count());
}
