//! A tree from std.zig.Ast.parse is only inspected.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn isValid(gpa: Allocator, source: [:0]const u8) !bool {
    const tree = try std.zig.Ast.parse(gpa, source, .zig); // expect: missing-deinit
    return tree.errors.len == 0;
}

test "a constant is valid" {
    try std.testing.expect(try isValid(std.testing.allocator, "const a = 1;"));
}
