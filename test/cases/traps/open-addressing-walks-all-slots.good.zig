//! A hash table has a len and a longer array of slots, and rightly walks all of them.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Table = struct {
    slots: []?u32,
    len: usize = 0,

    fn init(gpa: Allocator, capacity: usize) !Table {
        const slots = try gpa.alloc(?u32, capacity);
        @memset(slots, null);
        return .{ .slots = slots };
    }

    fn add(self: *Table, value: u32) void {
        self.slots[value % self.slots.len] = value;
        self.len += 1;
    }

    fn sum(self: Table) u32 {
        var total: u32 = 0;
        for (self.slots) |slot| total += slot orelse 0;
        return total;
    }
};

const Window = struct {
    samples: []u32,
    len: usize = 0,

    fn push(self: *Window, sample: u32) void {
        self.samples[self.len] = sample;
        self.len += 1;
    }

    fn wipe(self: *Window) void {
        for (self.samples) |*sample| sample.* = 0;
        self.len = 0;
    }
};

test "all slots count" {
    const gpa = std.testing.allocator;
    var table = try Table.init(gpa, 8);
    defer gpa.free(table.slots);
    table.add(7);
    var samples: [4]u32 = undefined;
    var window: Window = .{ .samples = &samples };
    window.push(table.sum());
    window.wipe();
}
