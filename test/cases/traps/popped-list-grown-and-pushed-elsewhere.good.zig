//! A list is popped off a stack by value, grown, and moved to another list.
const std = @import("std");

const Path = std.ArrayList(u8);

test "a finished path has its last step" {
    const gpa = std.testing.allocator;
    var open: std.ArrayList(Path) = try .initCapacity(gpa, 2);
    defer open.deinit(gpa);
    var done: std.ArrayList(Path) = try .initCapacity(gpa, 2);
    defer done.deinit(gpa);
    defer for (done.items) |*path| path.deinit(gpa);
    open.appendAssumeCapacity(try .initCapacity(gpa, 1));
    open.appendAssumeCapacity(.empty);
    var first = open.items[0];
    try first.append(gpa, 'a');
    open.items[0] = first;
    var last = open.getLast();
    _ = open.pop();
    try last.append(gpa, 'b');
    done.appendAssumeCapacity(last);
    while (open.pop()) |popped| {
        var path = popped;
        try path.append(gpa, 'z');
        done.appendAssumeCapacity(path);
    }
    try std.testing.expectEqualStrings("az", done.items[1].items);
}
