//! A method copies a slice of a field before it frees the field.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Path = struct {
    text: []u8,

    fn dropLast(self: *Path, gpa: Allocator) !void {
        const parent = std.fs.path.dirname(self.text) orelse return;
        const copy = gpa.dupe(u8, parent) catch @panic("out of memory");
        gpa.free(self.text);
        self.text = copy;
    }
};

test "the last part goes" {
    const gpa = std.testing.allocator;
    var path: Path = .{ .text = try gpa.dupe(u8, "var/log") };
    defer gpa.free(path.text);
    try path.dropLast(gpa);
    try std.testing.expect(std.mem.eql(u8, "var", path.text));
}
