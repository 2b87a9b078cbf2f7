//! clone copies a list but not its strings, and both lists free them.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn freeAll(gpa: Allocator, list: *std.ArrayList([]u8)) void {
    for (list.items) |text| gpa.free(text);
    list.deinit(gpa);
}

test "a snapshot has the same names" {
    const gpa = std.testing.allocator;
    var names: std.ArrayList([]u8) = try .initCapacity(gpa, 1);
    defer freeAll(gpa, &names); // expect: double-free
    names.appendAssumeCapacity(try gpa.dupe(u8, "Ola"));
    var snapshot = try names.clone(gpa);
    defer freeAll(gpa, &snapshot);
    try std.testing.expectEqual(1, snapshot.items.len);
}
