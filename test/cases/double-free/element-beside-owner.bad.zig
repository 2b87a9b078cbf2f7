//! A string is freed by its own defer and again by the deinit of the struct that took it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Inbox = struct {
    subjects: std.ArrayList([]u8) = .empty,

    fn deinit(self: *Inbox, gpa: Allocator) void {
        for (self.subjects.items) |subject| gpa.free(subject);
        self.subjects.deinit(gpa);
    }
};

test "a subject arrives" {
    const gpa = std.testing.allocator;
    var inbox: Inbox = .{};
    defer inbox.deinit(gpa); // expect: double-free
    const subject = try gpa.dupe(u8, "invoice");
    try inbox.subjects.append(gpa, subject);
    try std.testing.expectEqual(1, inbox.subjects.items.len);
    gpa.free(subject);
}
