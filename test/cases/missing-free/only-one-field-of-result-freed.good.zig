//! Both owned slices of a returned struct are freed.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Output = struct { stdout: []u8, stderr: []u8 };

fn run(gpa: Allocator) !Output {
    const stdout = try gpa.dupe(u8, "done");
    errdefer gpa.free(stdout);
    return .{ .stdout = stdout, .stderr = try gpa.dupe(u8, "warning") };
}

test "the command is done" {
    const gpa = std.testing.allocator;
    const output = try run(gpa);
    defer gpa.free(output.stdout);
    defer gpa.free(output.stderr);
    try std.testing.expectEqualStrings("done", output.stdout);
}
