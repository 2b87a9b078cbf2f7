//! A file is read whole, tokenised and dropped.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn sumOfFile(gpa: Allocator, io: std.Io, dir: std.Io.Dir, name: []const u8) !u32 {
    const text = try dir.readFileAlloc(io, name, gpa, .unlimited); // expect: missing-free
    var sum: u32 = 0;
    var numbers = std.mem.tokenizeScalar(u8, text, '\n');
    while (numbers.next()) |number| sum += try std.fmt.parseInt(u32, number, 10);
    return sum;
}

test "two lines add up" {
    var tmp = std.testing.tmpDir(.{});
    defer tmp.cleanup();
    try tmp.dir.writeFile(std.testing.io, .{ .sub_path = "n.txt", .data = "1\n2\n" });
    try std.testing.expectEqual(3, try sumOfFile(std.testing.allocator, std.testing.io, tmp.dir, "n.txt"));
}
