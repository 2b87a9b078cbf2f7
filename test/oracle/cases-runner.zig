//! A test runner that runs only the tests whose names start with its argument, so that one build serves many
//! programs, some of which crash. It exits with 0 only if they all pass without a leak.
const builtin = @import("builtin");
const std = @import("std");
const testing = std.testing;

pub const std_options: std.Options = .{ .logFn = log, .enable_segfault_handler = false };

const failed = 1;
const no_such_test = 3;

pub fn main(init: std.process.Init.Minimal) !void {
    const args = try init.args.toSlice(std.heap.page_allocator);
    var found = false;
    for (builtin.test_functions) |function| {
        if (!std.mem.startsWith(u8, function.name, args[1])) continue;
        found = true;
        testing.allocator_instance = .{};
        testing.io_instance = .init(testing.allocator, .{ .argv0 = .init(init.args), .environ = init.environ });
        try function.func();
        testing.io_instance.deinit();
        if (testing.allocator_instance.deinit() == .leak) std.process.exit(failed);
    }
    if (!found) std.process.exit(no_such_test);
}

/// The testing allocator reports a double free only by logging an error.
fn log(comptime level: std.log.Level, comptime _: @EnumLiteral(), comptime format: []const u8, args: anytype) void {
    if (level != .err) return;
    std.debug.print(format ++ "\n", args);
    std.process.exit(failed);
}
