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

var everything = std.ArrayList(u8).init(std.heap.page_allocator);

/// One caller passes the list's allocator and one does not.
fn add(scratch: Allocator, out: *std.ArrayList(u8)) !void {
    scratch.free(try scratch.alloc(u8, 1));
    try out.append(1);
}

fn addToBoth(first: *std.ArrayList(u8), second: *std.ArrayList(u8)) !void {
    try first.append(1);
    try second.append(2);
}

test "its owner is released first" {
    var context: Context = .{ .allocator = std.testing.allocator };
    var list = std.ArrayList(u8).init(context.allocator);
    defer list.deinit();
    var other = std.ArrayList(u8).init(context.get());
    defer other.deinit();
    try other.append(1);
    context.deinit();
    try list.append(1);
}

test "an index moves on" {
    const allocators = [_]Allocator{ std.testing.allocator, std.testing.failing_allocator };
    var next: usize = 0;
    var list = std.ArrayList(u8).init(allocators[next]);
    defer list.deinit();
    next += 1;
    try list.append(1);
}

test "callers that disagree" {
    const gpa = std.testing.allocator;
    var backing: [512]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    var heap = std.ArrayList(u8).init(gpa);
    defer heap.deinit();
    var stack = std.ArrayList(u8).init(fixed.allocator());
    try add(gpa, &heap);
    try add(gpa, &stack);
    try addToBoth(&stack, &heap);
    try std.testing.expect(fixed.ownsSlice(stack.items));
}

test "a global" {
    try everything.append(1);
    everything.clearAndFree();
}
