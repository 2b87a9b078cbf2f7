//! A list taken out of a map by fetchRemove is released.
const std = @import("std");

test "a closed room had one guest" {
    const gpa = std.testing.allocator;
    var rooms = std.AutoHashMap(u8, std.array_list.Managed(u32)).init(gpa);
    defer rooms.deinit();
    var guests = std.array_list.Managed(u32).init(gpa);
    try guests.append(7);
    try rooms.put(1, guests);
    const closed = rooms.fetchRemove(1).?;
    defer closed.value.deinit();
    try std.testing.expectEqual(1, closed.value.items.len);
}
