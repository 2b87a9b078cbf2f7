//! The bytes of an allocating writer are taken after the last write.
const std = @import("std");

test "the report starts with its title" {
    var report: std.Io.Writer.Allocating = .init(std.testing.allocator);
    defer report.deinit();
    const out = &report.writer;
    try out.writeAll("Tides");
    for (0..3000) |hour| try out.print("\n{d}", .{hour});
    const title = report.written()[0..5];
    try std.testing.expect(std.mem.eql(u8, "Tides", title));
}
