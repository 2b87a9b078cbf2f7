//! The bytes of an allocating writer are read after it wrote more.
const std = @import("std");

test "the report starts with its title" {
    var report: std.Io.Writer.Allocating = .init(std.testing.allocator);
    defer report.deinit();
    const out = &report.writer;
    try out.writeAll("Tides");
    const title = report.written();
    for (0..3000) |hour| try out.print("\n{d}", .{hour});
    try std.testing.expect(std.mem.eql(u8, "Tides", title)); // expect: stale-pointer
}
