//! A scratch string is returned inside a tagged union, past its deferred free.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Outcome = union(enum) { ok: u32, complaint: []const u8 };

fn checkAge(gpa: Allocator, age: u32) !Outcome {
    if (age < 130) return .{ .ok = age };
    const message = try std.fmt.allocPrint(gpa, "{d} is too old", .{age});
    defer gpa.free(message);
    return .{ .complaint = message }; // expect: use-after-free
}

test "an impossible age is named" {
    switch (try checkAge(std.testing.allocator, 200)) {
        .ok => return error.Accepted,
        .complaint => |text| {
            try std.testing.expect(std.mem.startsWith(u8, text, "200"));
        },
    }
}
