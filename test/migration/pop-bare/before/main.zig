//! Nothing here calls popOrNull: only the use that is made of pop shows that it returned an element.
const std = @import("std");

fn Stack(comptime T: type) type {
    return struct {
        items: std.ArrayListUnmanaged(T) = .{},

        fn pop(self: *@This()) T {
            return self.items.pop();
        }
    };
}

test "pop as Zig 0.13 has it" {
    const gpa = std.testing.allocator;
    var words = std.ArrayList([]const u8).init(gpa);
    defer words.deinit();
    try words.appendSlice(&.{ "a", "bc", "d" });
    try std.testing.expectEqualStrings("d", words.pop());
    const word = words.pop();
    try std.testing.expectEqual(2, word.len);

    var maybes = std.ArrayList(?u8).init(gpa);
    defer maybes.deinit();
    try maybes.append(null);
    try std.testing.expect(maybes.pop() == null);

    var stack: Stack(u8) = .{};
    defer stack.items.deinit(gpa);
    try stack.items.append(gpa, 4);
    try std.testing.expectEqual(4, stack.pop());
}
