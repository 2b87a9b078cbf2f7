//! A test releases the managed string map that it fills.
const std = @import("std");

test "stock is counted" {
    var stock = std.StringHashMap(u32).init(std.testing.allocator);
    defer stock.deinit();
    for ([_][]const u8{ "nut", "bolt", "nut" }) |part| {
        const entry = try stock.getOrPut(part);
        entry.value_ptr.* = if (entry.found_existing) entry.value_ptr.* + 1 else 1;
    }
    try std.testing.expectEqual(2, stock.get("nut"));
}
