//! Strings in a local list are freed by their own defers, and the list only borrows them.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn commandLine(gpa: Allocator, port: u16, verbose: bool) ![]u8 {
    var argv: std.ArrayList([]const u8) = .empty;
    defer argv.deinit(gpa);
    try argv.append(gpa, "serve");
    const port_flag = try std.fmt.allocPrint(gpa, "--port={d}", .{port});
    defer gpa.free(port_flag);
    try argv.append(gpa, port_flag);
    if (verbose) try argv.append(gpa, "-v");
    return std.mem.join(gpa, " ", argv.items);
}

fn tailOwned(gpa: Allocator) !usize {
    var argv: std.ArrayList([]const u8) = try .initCapacity(gpa, 2);
    defer argv.deinit(gpa);
    argv.appendAssumeCapacity("sleep");
    defer for (argv.items[1..]) |arg| gpa.free(arg);
    argv.appendAssumeCapacity(try gpa.dupe(u8, "5"));
    return argv.items.len;
}

test "flags are joined" {
    const line = try commandLine(std.testing.allocator, 80, true);
    defer std.testing.allocator.free(line);
    try std.testing.expectEqual(2, try tailOwned(std.testing.allocator));
}
