//! `deinit` needs a list that it can change: a `var`, a `*T`, a `|*x|`, or else a copy.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Report = struct {
    allocator: Allocator,
    lines: std.ArrayList(u8),

    fn make(allocator: Allocator) !Report {
        var lines: std.ArrayList(u8) = .empty;
        try lines.append(allocator, 'a');
        return .{ .allocator = allocator, .lines = lines };
    }

    fn size(self: Report) usize {
        return self.lines.items.len;
    }

    pub fn deinit(self: Report) void {
        std.debug.assert(size(self) > 0);
        var list = self.lines;
        list.deinit(self.allocator);
    }
};

const Value = union(enum) {
    number: u8,
    text: std.ArrayList(u8),

    fn deinit(self: *Value, gpa: Allocator) void {
        switch (self.*) {
            .number => {},
            .text => |*text| text.deinit(gpa),
        }
    }
};

fn consume(gpa: Allocator, list: std.ArrayList(u8)) usize {
    defer {
        var released = list;
        released.deinit(gpa);
    } // owned from here on
    return list.items.len;
}

fn discardAll(reports: []const Report) void {
    for (reports) |report| report.deinit();
}

fn find(allocator: Allocator) !?std.ArrayList(u8) {
    var list: std.ArrayList(u8) = .empty;
    try list.append(allocator, 'b');
    return list;
}

test "receivers" {
    const gpa = std.testing.allocator;
    const first = try Report.make(gpa);
    defer first.deinit();
    const second = try Report.make(gpa);
    Report.deinit(second);
    const both = [_]Report{ try Report.make(gpa), try Report.make(gpa) };
    discardAll(&both);
}

test "a union's payload" {
    var value: Value = .{ .text = (try find(std.testing.allocator)).? };
    defer value.deinit(std.testing.allocator);
    try std.testing.expectEqualStrings("b", value.text.items);
}

test "parameters and results" {
    const gpa = std.testing.allocator;
    try std.testing.expectEqual(1, consume(gpa, (try find(gpa)).?));
    if (try find(gpa)) |list| {
        defer {
            var released = list;
            released.deinit(gpa);
        }
        try std.testing.expectEqual(1, list.items.len);
    }
    var released_2 = (try find(gpa)).?;
    released_2.deinit(gpa);
}
