//! After getOrPut and fetchPut on a key that was there, the map still has its old key.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Env = struct {
    gpa: Allocator,
    vars: std.StringHashMapUnmanaged([]u8) = .empty,

    fn deinit(self: *Env) void {
        var it = self.vars.iterator();
        while (it.next()) |entry| {
            self.gpa.free(entry.key_ptr.*);
            self.gpa.free(entry.value_ptr.*);
        }
        self.vars.deinit(self.gpa);
    }

    fn set(self: *Env, name: []const u8, text: []const u8) !void {
        const key = try self.gpa.dupe(u8, name);
        errdefer self.gpa.free(key);
        const value = try self.gpa.dupe(u8, text);
        errdefer self.gpa.free(value);
        if (try self.vars.fetchPut(self.gpa, key, value)) |old| {
            self.gpa.free(key);
            self.gpa.free(old.value);
        }
    }

    fn update(self: *Env, name: []const u8, text: []const u8) !void {
        const value = try self.gpa.dupe(u8, text);
        errdefer self.gpa.free(value);
        const entry = try self.vars.getOrPut(self.gpa, name);
        if (entry.found_existing) {
            self.gpa.free(entry.value_ptr.*);
        } else {
            entry.key_ptr.* = self.gpa.dupe(u8, name) catch |err| {
                _ = self.vars.remove(name);
                return err;
            };
        }
        entry.value_ptr.* = value;
    }

    fn unset(self: *Env, name: []const u8) void {
        const entry = self.vars.getEntry(name) orelse return;
        const key = entry.key_ptr.*;
        self.gpa.free(entry.value_ptr.*);
        self.vars.removeByPtr(entry.key_ptr);
        self.gpa.free(key);
    }
};

fn exercise(gpa: Allocator) !void {
    var env: Env = .{ .gpa = gpa };
    defer env.deinit();
    try env.set("A", "1");
    try env.set("A", "2");
    try env.update("A", "3");
    try env.update("B", "4");
    env.unset("A");
}

test "no failure leaks" {
    try std.testing.checkAllAllocationFailures(std.testing.allocator, exercise, .{});
}
