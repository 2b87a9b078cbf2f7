//! A message is stored through an out-parameter on the error path, and the caller frees it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Diagnostic = struct { message: ?[]u8 = null };

fn parseAge(gpa: Allocator, text: []const u8, diagnostic: ?*Diagnostic) !u8 {
    return std.fmt.parseInt(u8, text, 10) catch |err| {
        const message = try std.fmt.allocPrint(gpa, "{s}: {t}", .{ text, err });
        if (diagnostic) |out| out.message = message else gpa.free(message);
        return error.BadAge;
    };
}

fn ageOrZero(gpa: Allocator, text: []const u8) !u8 {
    var diagnostic: Diagnostic = .{};
    return parseAge(gpa, text, &diagnostic) catch |err| switch (err) {
        error.BadAge => {
            gpa.free(diagnostic.message.?);
            return 0;
        },
        error.OutOfMemory => return err,
    };
}

test "a bad age is zero" {
    try std.testing.expectEqual(0, try ageOrZero(std.testing.allocator, "old"));
    try std.testing.expectEqual(9, try ageOrZero(std.testing.allocator, "9"));
}
