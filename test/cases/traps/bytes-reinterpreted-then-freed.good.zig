//! An allocation is returned under another type of the same size, and freed as that.
const std = @import("std");
const Allocator = std.mem.Allocator;

fn words(gpa: Allocator, count: usize) ![]u32 {
    const bytes = try gpa.alignedAlloc(u8, .of(u32), count * 4);
    return std.mem.bytesAsSlice(u32, bytes);
}

const Block = struct {
    bytes: []u8,

    fn init(gpa: Allocator) !Block {
        return .{ .bytes = try gpa.alignedAlloc(u8, .@"16", 32) };
    }

    fn deinit(self: Block, gpa: Allocator) void {
        gpa.free(@as([]align(16) u8, @alignCast(self.bytes)));
    }
};

fn terminated(gpa: Allocator, text: []const u8) ![:0]u8 {
    const buffer = try gpa.alloc(u8, text.len + 1);
    @memcpy(buffer[0..text.len], text);
    buffer[text.len] = 0;
    return buffer[0..text.len :0];
}

test "three views of whole allocations" {
    const gpa = std.testing.allocator;
    gpa.free(try words(gpa, 3));
    (try Block.init(gpa)).deinit(gpa);
    gpa.free(try terminated(gpa, "abc"));
}
