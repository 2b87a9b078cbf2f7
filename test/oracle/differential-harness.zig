//! Runs one generated program down every path, and prints the gravest thing that it did to the heap.
//! Each branch input and each chance to fail is a choice, and the choices are walked depth first.
const std = @import("std");
const Allocator = std.mem.Allocator;
const Alignment = std.mem.Alignment;

pub const Program = *const fn (gpa: Allocator, a: bool, b: bool, n: usize) anyerror!?[]u8;

const Outcome = enum { clean, leak_on_error, leak, misuse };
const Block = struct { bytes: []u8, live: bool };

const most_rounds = 3;
/// Differs from the 0xaa of `undefined`, so that any later write to a freed block shows.
const poison = 0xdd;

var tape: [1024]bool = undefined;
var tape_len: usize = 0;
var tape_position: usize = 0;

/// Never reused within a run, so that a stale slice reads poison and a second free is recognised.
var heap: [1 << 20]u8 align(16) = undefined;
var heap_used: usize = 0;
var blocks: [1024]Block = undefined;
var block_count: usize = 0;
var misused = false;

const gpa: Allocator = .{
    .ptr = undefined,
    .vtable = &.{ .alloc = alloc, .resize = Allocator.noResize, .remap = Allocator.noRemap, .free = free },
};

/// Runs the program whose index is the process's argument.
pub fn run(init: std.process.Init.Minimal, programs: []const Program) !void {
    const args = try init.args.toSlice(std.heap.page_allocator);
    const program = programs[try std.fmt.parseInt(usize, args[1], 10)];
    var gravest: Outcome = .clean;
    while (gravest != .misuse) {
        const outcome = runOnce(program);
        if (@intFromEnum(outcome) > @intFromEnum(gravest)) gravest = outcome;
        if (!nextPath()) break;
    }
    std.debug.print("{t}", .{gravest});
}

/// A branch input of its own each time that it is called.
pub fn coin() bool {
    if (tape_position == tape_len) {
        tape[tape_len] = false;
        tape_len += 1;
    }
    defer tape_position += 1;
    return tape[tape_position];
}

pub fn see(byte: u8) void {
    if (byte == poison) misused = true;
}

fn runOnce(program: Program) Outcome {
    tape_position = 0;
    heap_used = 0;
    block_count = 0;
    var rounds: usize = 0;
    while (rounds < most_rounds and coin()) rounds += 1;
    const result = program(gpa, coin(), coin(), rounds);
    if (result catch null) |bytes| gpa.free(bytes);

    var leaked = false;
    for (blocks[0..block_count]) |block| {
        if (block.live) leaked = true else if (!std.mem.allEqual(u8, block.bytes, poison)) misused = true;
    }
    if (misused) return .misuse;
    if (!leaked) return .clean;
    return if (result) |_| .leak else |_| .leak_on_error;
}

fn nextPath() bool {
    while (tape_len > 0 and tape[tape_len - 1]) tape_len -= 1;
    if (tape_len == 0) return false;
    tape[tape_len - 1] = true;
    return true;
}

fn alloc(_: *anyopaque, len: usize, alignment: Alignment, _: usize) ?[*]u8 {
    if (coin()) return null;
    const bytes = heap[alignment.forward(heap_used)..][0..len];
    heap_used = alignment.forward(heap_used) + len;
    blocks[block_count] = .{ .bytes = bytes, .live = true };
    block_count += 1;
    return bytes.ptr;
}

fn free(_: *anyopaque, bytes: []u8, _: Alignment, _: usize) void {
    for (blocks[0..block_count]) |*block| {
        if (!block.live or block.bytes.ptr != bytes.ptr or block.bytes.len != bytes.len) continue;
        block.live = false;
        @memset(bytes, poison);
        return;
    }
    misused = true;
}
