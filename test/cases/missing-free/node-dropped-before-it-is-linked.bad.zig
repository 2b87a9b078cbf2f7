//! A node is created for an intrusive list, and dropped when the list is full.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Task = struct { link: std.SinglyLinkedList.Node = .{}, id: u32 };

fn spawn(gpa: Allocator, id: u32) !*Task {
    const task = try gpa.create(Task);
    task.* = .{ .id = id };
    return task;
}

fn enqueue(gpa: Allocator, queue: *std.SinglyLinkedList, id: u32) !bool {
    const task = try spawn(gpa, id); // expect: missing-free
    if (queue.len() > 0) return false;
    queue.prepend(&task.link);
    return true;
}

test "the queue holds one task" {
    const gpa = std.testing.allocator;
    var queue: std.SinglyLinkedList = .{};
    defer while (queue.popFirst()) |link| gpa.destroy(@as(*Task, @fieldParentPtr("link", link)));
    try std.testing.expect(try enqueue(gpa, &queue, 1));
    try std.testing.expect(!try enqueue(gpa, &queue, 2));
}
