//! A test fills a managed string map and never releases it.
const std = @import("std");

test "stock is counted" {
    var stock = std.StringHashMap(u32).init(std.testing.allocator); // expect: missing-deinit
    for ([_][]const u8{ "nut", "bolt", "nut" }) |part| {
        const entry = try stock.getOrPut(part);
        entry.value_ptr.* = if (entry.found_existing) entry.value_ptr.* + 1 else 1;
    }
    try std.testing.expectEqual(2, stock.get("nut"));
}
