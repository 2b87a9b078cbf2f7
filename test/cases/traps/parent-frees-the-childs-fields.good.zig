//! A child's deinit leaves its name to the parent, which also uses that name as a key and frees it there.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Column = struct {
    name: []const u8,
    cells: std.ArrayList(u32) = .empty,

    fn deinit(self: *Column, gpa: Allocator) void {
        self.cells.deinit(gpa);
    }
};

const Table = struct {
    columns: std.array_hash_map.String(Column) = .empty,

    fn deinit(self: *Table, gpa: Allocator) void {
        for (self.columns.keys(), self.columns.values()) |name, *column| {
            column.deinit(gpa);
            gpa.free(name);
        }
        self.columns.deinit(gpa);
    }

    fn addColumn(self: *Table, gpa: Allocator, name: []const u8) !*Column {
        try self.columns.ensureUnusedCapacity(gpa, 1);
        const copy = try gpa.dupe(u8, name);
        self.columns.putAssumeCapacityNoClobber(copy, .{ .name = copy });
        return self.columns.getPtr(copy).?;
    }
};

test "a column gets a cell" {
    const gpa = std.testing.allocator;
    var table: Table = .{};
    defer table.deinit(gpa);
    const column = try table.addColumn(gpa, "age");
    try column.cells.append(gpa, 30);
}
