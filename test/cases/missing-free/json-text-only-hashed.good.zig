//! The text from Stringify.valueAlloc is freed after it was hashed.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn fingerprint(gpa: Allocator, value: anytype) !u64 {
    const text = try std.json.Stringify.valueAlloc(gpa, value, .{});
    defer gpa.free(text);
    var hasher = std.hash.Wyhash.init(0);
    hasher.update(text);
    return hasher.final();
}

test "equal values have equal fingerprints" {
    const gpa = std.testing.allocator;
    try std.testing.expectEqual(try fingerprint(gpa, .{1}), try fingerprint(gpa, .{1}));
}
