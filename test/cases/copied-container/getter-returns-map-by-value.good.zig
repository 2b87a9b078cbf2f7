//! A getter returns a pointer to a managed map.
const std = @import("std");

const Scope = struct {
    names: std.StringHashMap(u32),

    fn table(self: *Scope) *std.StringHashMap(u32) {
        return &self.names;
    }
};

test "a name is declared" {
    var scope: Scope = .{ .names = .init(std.testing.allocator) };
    defer scope.names.deinit();
    var names = scope.table();
    try names.put("x", 1);
    try std.testing.expectEqual(1, scope.names.count());
}
