//! deinit releases each struct in its list, then the list.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Contact = struct {
    email: []u8,

    fn deinit(self: Contact, gpa: Allocator) void {
        gpa.free(self.email);
    }
};

const AddressBook = struct {
    contacts: std.ArrayList(Contact) = .empty,

    fn deinit(self: *AddressBook, gpa: Allocator) void {
        for (self.contacts.items) |contact| contact.deinit(gpa);
        self.contacts.deinit(gpa);
    }

    fn add(self: *AddressBook, gpa: Allocator, email: []const u8) !void {
        const contact: Contact = .{ .email = try gpa.dupe(u8, email) };
        errdefer contact.deinit(gpa);
        try self.contacts.append(gpa, contact);
    }
};

test "a contact is added" {
    var book: AddressBook = .{};
    defer book.deinit(std.testing.allocator);
    try book.add(std.testing.allocator, "post@example.org");
}
