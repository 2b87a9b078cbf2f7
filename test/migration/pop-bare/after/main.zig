//! Nothing here calls popOrNull: only the use that is made of pop shows that it returned an element.
const std = @import("std");

fn Stack(comptime T: type) type {
    return struct {
        items: std.ArrayList(T) = .empty,

        fn pop(self: *@This()) T {
            return self.items.pop().?;
        }
    };
}

test "pop as Zig 0.13 has it" {
    const gpa = std.testing.allocator;
    var words: std.ArrayList([]const u8) = .empty;
    defer words.deinit(gpa);
    try words.appendSlice(gpa, &.{ "a", "bc", "d" });
    try std.testing.expectEqualStrings("d", words.pop().?);
    const word = words.pop().?;
    try std.testing.expectEqual(2, word.len);

    var maybes: std.ArrayList(?u8) = .empty;
    defer maybes.deinit(gpa);
    try maybes.append(gpa, null);
    try std.testing.expect(maybes.pop().? == null);

    var stack: Stack(u8) = .{};
    defer stack.items.deinit(gpa);
    try stack.items.append(gpa, 4);
    try std.testing.expectEqual(4, stack.pop());
}
