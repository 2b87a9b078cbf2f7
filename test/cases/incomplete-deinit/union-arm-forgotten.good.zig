//! A union's deinit frees both owning arms.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Value = union(enum) {
    number: i64,
    text: []u8,
    blob: []u8,

    fn initText(gpa: Allocator, text: []const u8) !Value {
        return .{ .text = try gpa.dupe(u8, text) };
    }

    fn initBlob(gpa: Allocator, size: usize) !Value {
        return .{ .blob = try gpa.alloc(u8, size) };
    }

    fn deinit(self: Value, gpa: Allocator) void {
        switch (self) {
            .text, .blob => |bytes| gpa.free(bytes),
            else => {},
        }
    }
};

test "both kinds come and go" {
    const gpa = std.testing.allocator;
    const text = try Value.initText(gpa, "hi");
    defer text.deinit(gpa);
    const blob = try Value.initBlob(gpa, 4);
    defer blob.deinit(gpa);
}
