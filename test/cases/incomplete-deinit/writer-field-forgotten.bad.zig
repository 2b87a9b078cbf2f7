//! A type writes to an allocating writer in a field, and deinit forgets it.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Report = struct {
    out: std.Io.Writer.Allocating,
    totals: std.array_list.Managed(u32),

    fn init(gpa: Allocator) Report {
        return .{ .out = .init(gpa), .totals = .init(gpa) };
    }

    fn deinit(self: *Report) void { // expect: incomplete-deinit
        self.totals.deinit();
    }

    fn add(self: *Report, total: u32) !void {
        try self.totals.append(total);
        try self.out.writer.print("{d}\n", .{total});
    }
};

test "a total is reported" {
    var report = Report.init(std.testing.allocator);
    defer report.deinit();
    try report.add(3);
}
