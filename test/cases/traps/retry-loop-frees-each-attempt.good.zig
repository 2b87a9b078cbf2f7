//! A loop frees a buffer that was too small and tries again, and breaks out with the one that fits.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn printed(gpa: Allocator, number: u64) ![]u8 {
    var size: usize = 1;
    const buffer, const len = while (true) : (size *= 2) {
        const attempt = try gpa.alloc(u8, size);
        if (std.fmt.bufPrint(attempt, "{d}", .{number})) |text| {
            break .{ attempt, text.len };
        } else |_| gpa.free(attempt);
    };
    errdefer gpa.free(buffer);
    return gpa.realloc(buffer, len);
}

test "five digits" {
    const text = try printed(std.testing.allocator, 12345);
    defer std.testing.allocator.free(text);
    try std.testing.expectEqualStrings("12345", text);
}
