//! Each slot of a local array is filled by one loop and freed by another.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn totalLength(gpa: Allocator) !usize {
    var labels: [3][]u8 = undefined;
    var filled: usize = 0;
    defer for (labels[0..filled]) |label| gpa.free(label);
    while (filled < labels.len) : (filled += 1) {
        labels[filled] = try std.fmt.allocPrint(gpa, "axis {d}", .{filled});
    }
    const pair = [_][]u8{ labels[0], labels[2] };
    return pair[0].len + pair[1].len;
}

test "two labels" {
    try std.testing.expectEqual(12, try totalLength(std.testing.allocator));
}
