//! A created scope is owned by a list, and another field only points at it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Scope = struct { parent: ?*Scope, names: std.BufSet };

const Checker = struct {
    gpa: Allocator,
    scopes: std.ArrayList(*Scope) = .empty,
    current: ?*Scope = null,

    fn deinit(self: *Checker) void {
        for (self.scopes.items) |scope| {
            scope.names.deinit();
            self.gpa.destroy(scope);
        }
        self.scopes.deinit(self.gpa);
    }

    fn enter(self: *Checker) !void {
        const scope = try self.gpa.create(Scope);
        errdefer self.gpa.destroy(scope);
        scope.* = .{ .parent = self.current, .names = .init(self.gpa) };
        try self.scopes.append(self.gpa, scope);
        self.current = scope;
    }

    fn declare(self: *Checker, name: []const u8) !void {
        try self.current.?.names.insert(name);
    }

    fn leave(self: *Checker) void {
        self.current = self.current.?.parent;
    }
};

test "an inner name is not in the outer scope" {
    var checker: Checker = .{ .gpa = std.testing.allocator };
    defer checker.deinit();
    try checker.enter();
    try checker.enter();
    try checker.declare("x");
    checker.leave();
    try std.testing.expect(!checker.current.?.names.contains("x"));
}
