//! Values that leak on a path that returns no error.
const std = @import("std");
const Allocator = std.mem.Allocator;
const testing = std.testing;

fn allocatorDeclaredLater(context: *const struct { gpa: Allocator }) !usize {
    var list: std.ArrayList(u8) = .empty;
    const gpa = context.gpa;
    try list.append(gpa, 1);
    return list.items.len;
}

fn allocatorOfAnInnerScope(context: *const struct { gpa: Allocator }, count: usize) !usize {
    var list: std.ArrayList(usize) = .empty;
    for (0..count) |i| {
        const gpa = context.gpa;
        try list.append(gpa, i);
    }
    return list.items.len;
}

fn secondOfTwoAllocators(scratch: Allocator, gpa: Allocator) !usize {
    const first = try scratch.alloc(u8, 2);
    defer scratch.free(first);
    const second = try gpa.alloc(u8, 3);
    return first.len + second.len;
}

fn discardedByAnEditor(gpa: Allocator) !void {
    const name = try gpa.dupe(u8, "ada");
    _ = name; // autofix
}

fn discardedResult(gpa: Allocator) !void {
    _ = try gpa.dupe(u8, "ada");
}

fn temporaryInAReturn(gpa: Allocator) !bool {
    return std.mem.eql(u8, try gpa.dupe(u8, "ada"), "ada");
}

fn temporaryInALoopBody(gpa: Allocator, out: *std.ArrayList(u8)) !void {
    for (0..3) |i| try out.appendSlice(gpa, try std.fmt.allocPrint(gpa, "{d}", .{i}));
}

fn managedMap(gpa: Allocator) !u32 {
    var seen = std.AutoHashMap(u8, void).init(gpa);
    try seen.put(1, {});
    return seen.count();
}

fn arenaNeverReleased(gpa: Allocator) !usize {
    var arena = std.heap.ArenaAllocator.init(gpa);
    const text = try arena.allocator().dupe(u8, "ada");
    return text.len;
}

fn parsedJson(gpa: Allocator) !u8 {
    const parsed = try std.json.parseFromSlice([]const u8, gpa, "[7]", .{});
    return parsed.value[0];
}

fn words(gpa: Allocator, text: []const u8) ![][]u8 {
    var list: std.ArrayList([]u8) = .empty;
    errdefer {
        for (list.items) |word| gpa.free(word);
        list.deinit(gpa);
    }
    var parts = std.mem.splitScalar(u8, text, ' ');
    while (parts.next()) |part| {
        try list.ensureUnusedCapacity(gpa, 1);
        list.appendAssumeCapacity(try gpa.dupe(u8, part));
    }
    return list.toOwnedSlice(gpa);
}

fn sliceOfOwnedSlices(gpa: Allocator) !usize {
    const names = try words(gpa, "ada grace");
    return names.len;
}

fn listOfOwnedSlices(gpa: Allocator) !usize {
    var names: std.ArrayList([]u8) = .empty;
    try names.ensureTotalCapacity(gpa, 2);
    names.appendAssumeCapacity(try gpa.dupe(u8, "ada"));
    return names.items.len;
}

const Pair = struct { left: []u8, label: []const u8 };

fn makePair(gpa: Allocator) !Pair {
    return .{ .left = try gpa.dupe(u8, "left"), .label = "pair" };
}

fn structWithoutDeinit(gpa: Allocator) !usize {
    const pair = try makePair(gpa);
    return pair.left.len + pair.label.len;
}

const Node = struct {
    name: []u8,

    fn create(gpa: Allocator) !*Node {
        const node = try gpa.create(Node);
        errdefer gpa.destroy(node);
        node.* = .{ .name = try gpa.dupe(u8, "node") };
        return node;
    }

    fn destroy(node: *Node, gpa: Allocator) void {
        gpa.free(node.name);
        gpa.destroy(node);
    }
};

fn pointerWithDestructor(gpa: Allocator) !usize {
    const node = try Node.create(gpa);
    return node.name.len;
}

fn maybe(gpa: Allocator, wanted: bool) !?[]u8 {
    return if (wanted) try gpa.dupe(u8, "yes") else null;
}

fn optionalResult(gpa: Allocator) !bool {
    const answer = try maybe(gpa, true);
    return answer != null;
}

fn capturedByIf(gpa: Allocator) !usize {
    if (try maybe(gpa, true)) |answer| return answer.len;
    return 0;
}

fn handedOverUnlessShort(gpa: Allocator, text: []const u8) !?[]u8 {
    const copy = try gpa.dupe(u8, text);
    if (copy.len < 2)
        return null;
    return copy;
}

fn exitReadsTheValue(gpa: Allocator, kept: *?[]u8, text: []const u8) !usize {
    const copy = try gpa.dupe(u8, text);
    if (text.len < 2) return copy.len;
    kept.* = copy;
    return 0;
}

fn keptOnOneBranch(gpa: Allocator, kept: *?[]u8, wanted: bool) !void {
    const copy = try gpa.dupe(u8, "ada");
    if (wanted) {
        kept.* = copy;
    }
}

fn overwrittenWithItsOwnCopy(gpa: Allocator) !usize {
    var text = try gpa.dupe(u8, "a");
    defer gpa.free(text);
    text = try std.mem.concat(gpa, u8, &.{ text, "b" });
    return text.len;
}

fn onlyGuardedAgainstErrors(gpa: Allocator) !usize {
    var list: std.ArrayList(u8) = .empty;
    errdefer list.deinit(gpa);
    try list.append(gpa, 1);
    return list.items.len;
}

fn returnsEarlyBeforeHandingOver(gpa: Allocator, text: []const u8) !?[]u8 {
    var list: std.ArrayList(u8) = .empty;
    errdefer list.deinit(gpa);
    try list.appendSlice(gpa, text);
    if (text.len < 2) return null;
    return try list.toOwnedSlice(gpa);
}

fn leaksOnSuccessAndOnFailure(gpa: Allocator, text: []const u8) !?[]u8 {
    const copy = try gpa.dupe(u8, text);
    const number = try std.fmt.parseInt(u8, copy, 10);
    if (number == 0) return null;
    return copy;
}

fn elementsFromAnArena(gpa: Allocator, arena: Allocator) !usize {
    var names: std.ArrayList([]u8) = .empty;
    try names.append(gpa, try arena.dupe(u8, "ada"));
    return names.items.len;
}

fn panicsOnFailure(gpa: Allocator) usize {
    const name = gpa.dupe(u8, "ada") catch |err| std.debug.panic("{t}", .{err});
    return name.len;
}

const shared_allocator: Allocator = testing.allocator;

fn sharedCopy() ![]u8 {
    return shared_allocator.dupe(u8, "ada");
}

fn calleeUsesAConstant() !usize {
    const name = try sharedCopy();
    return name.len;
}

fn run(gpa: Allocator) !void {
    _ = try allocatorDeclaredLater(&.{ .gpa = gpa });
    _ = try allocatorOfAnInnerScope(&.{ .gpa = gpa }, 2);
    var buffer: [8]u8 = undefined;
    var fixed: std.heap.FixedBufferAllocator = .init(&buffer);
    _ = try secondOfTwoAllocators(fixed.allocator(), gpa);
    _ = try elementsFromAnArena(gpa, fixed.allocator());
    if (try leaksOnSuccessAndOnFailure(gpa, "0")) |text| gpa.free(text);
    if (leaksOnSuccessAndOnFailure(gpa, "x") catch null) |text| gpa.free(text);
    _ = panicsOnFailure(gpa);
    _ = try calleeUsesAConstant();
    try discardedByAnEditor(gpa);
    try discardedResult(gpa);
    _ = try temporaryInAReturn(gpa);
    var out: std.ArrayList(u8) = .empty;
    defer out.deinit(gpa);
    try temporaryInALoopBody(gpa, &out);
    _ = try managedMap(gpa);
    _ = try arenaNeverReleased(gpa);
    _ = try parsedJson(gpa);
    _ = try sliceOfOwnedSlices(gpa);
    _ = try listOfOwnedSlices(gpa);
    _ = try structWithoutDeinit(gpa);
    _ = try pointerWithDestructor(gpa);
    _ = try optionalResult(gpa);
    _ = try capturedByIf(gpa);
    if (try handedOverUnlessShort(gpa, "a")) |text| gpa.free(text);
    if (try returnsEarlyBeforeHandingOver(gpa, "a")) |text| gpa.free(text);
    var kept: ?[]u8 = null;
    defer if (kept) |text| gpa.free(text);
    _ = try exitReadsTheValue(gpa, &kept, "a");
    try keptOnOneBranch(gpa, &kept, false);
    _ = try overwrittenWithItsOwnCopy(gpa);
    _ = try onlyGuardedAgainstErrors(gpa);
}

test "nothing leaks" {
    try run(testing.allocator);
}
