//! A value made by create is destroyed after its deinit.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Session = struct {
    log: std.ArrayList(u8) = .empty,

    fn create(gpa: Allocator) !*Session {
        const session = try gpa.create(Session);
        session.* = .{};
        return session;
    }

    fn deinit(session: *Session, gpa: Allocator) void {
        session.log.deinit(gpa);
    }
};

test "a session logs" {
    const gpa = std.testing.allocator;
    const session = try Session.create(gpa);
    defer gpa.destroy(session);
    defer session.deinit(gpa);
    try session.log.appendSlice(gpa, "hello");
}
