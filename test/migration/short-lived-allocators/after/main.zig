//! An expression that was right when the list was made may be wrong, or gone, when it is used.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Context = struct {
    allocator: Allocator,

    fn deinit(self: *Context) void {
        self.* = undefined;
    }

    fn get(self: *const Context) Allocator {
        return self.allocator;
    }
};

var everything: std.ArrayList(u8) = .empty;

/// One caller passes the list's allocator and one does not.
fn add(gpa: Allocator, scratch: Allocator, out: *std.ArrayList(u8)) !void {
    scratch.free(try scratch.alloc(u8, 1));
    try out.append(gpa, 1);
}

fn addToBoth(gpa: Allocator, second_allocator: Allocator, first: *std.ArrayList(u8), second: *std.ArrayList(u8)) !void {
    try first.append(gpa, 1);
    try second.append(second_allocator, 2);
}

test "its owner is released first" {
    var context: Context = .{ .allocator = std.testing.allocator };
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(std.testing.allocator);
    var other: std.ArrayList(u8) = .empty;
    defer other.deinit(std.testing.allocator);
    try other.append(context.allocator, 1);
    context.deinit();
    try list.append(std.testing.allocator, 1);
}

test "an index moves on" {
    const allocators = [_]Allocator{ std.testing.allocator, std.testing.failing_allocator };
    var next: usize = 0;
    const allocator = allocators[next];
    var list: std.ArrayList(u8) = .empty;
    defer list.deinit(allocator);
    next += 1;
    try list.append(allocator, 1);
}

test "callers that disagree" {
    const gpa = std.testing.allocator;
    var backing: [512]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    var heap: std.ArrayList(u8) = .empty;
    defer heap.deinit(gpa);
    var stack: std.ArrayList(u8) = .empty;
    try add(gpa, gpa, &heap);
    try add(fixed.allocator(), gpa, &stack);
    try addToBoth(fixed.allocator(), gpa, &stack, &heap);
    try std.testing.expect(fixed.ownsSlice(stack.items));
}

test "a global" {
    try everything.append(std.heap.page_allocator, 1);
    everything.clearAndFree(std.heap.page_allocator);
}
