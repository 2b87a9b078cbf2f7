//! A getter returns a managed map by value, and the caller fills the copy.
const std = @import("std");

const Scope = struct {
    names: std.StringHashMap(u32),

    fn table(self: *Scope) std.StringHashMap(u32) {
        return self.names;
    }
};

test "a name is declared" {
    var scope: Scope = .{ .names = .init(std.testing.allocator) };
    defer scope.names.deinit();
    var names = scope.table();
    try names.put("x", 1); // expect: copied-container
    try std.testing.expectEqual(1, scope.names.count());
}
