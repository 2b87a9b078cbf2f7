//! Trees: nodes that each hold a list, and a union whose lists one builder makes.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Node = struct {
    allocator: Allocator,
    children: std.ArrayList(Node),

    fn init(allocator: Allocator) Node {
        return .{ .allocator = allocator, .children = .empty };
    }

    fn deinit(self: *Node) void {
        for (self.children.items) |*child| child.deinit();
        self.children.deinit(self.allocator);
    }

    fn grow(self: *Node) !*Node {
        const child = try self.children.addOne(self.allocator);
        child.* = Node.init(self.allocator);
        return child;
    }
};

const Shape = union(enum) { dot, group: std.ArrayList(Shape) };

const Builder = struct {
    allocator: Allocator,

    fn build(self: *Builder, depth: u8) Allocator.Error!Shape {
        if (depth == 0) return .dot;
        var parts: std.ArrayList(Shape) = .empty;
        for (0..2) |_| try parts.append(self.allocator, try self.build(depth - 1));
        return .{ .group = parts };
    }

    fn release(self: *Builder, shape: Shape) usize {
        switch (shape) {
            .dot => return 1,
            .group => |parts| {
                defer {
                    var list = parts;
                    list.deinit(self.allocator);
                }
                var dots: usize = 0;
                for (parts.items) |part| dots += self.release(part);
                return dots;
            },
        }
    }

    fn count(self: *Builder, depth: u8) !usize {
        return self.release(try self.build(depth));
    }
};

const Json = union(enum) {
    null,
    array: std.array_list.Managed(Json),

    fn nest(allocator: Allocator, depth: u8) Allocator.Error!Json {
        if (depth == 0) return .null;
        var items = std.array_list.Managed(Json).init(allocator);
        try items.append(try nest(allocator, depth - 1));
        return .{ .array = items };
    }

    fn deinit(self: *Json) void {
        switch (self.*) {
            .null => {},
            .array => |*items| {
                for (items.items) |*item| item.deinit();
                items.deinit();
            },
        }
    }
};

test "a tree of structs" {
    var root = Node.init(std.testing.allocator);
    defer root.deinit();
    _ = try (try root.grow()).grow();
    try std.testing.expectEqual(1, root.children.items[0].children.items.len);
}

test "a tree of unions" {
    var builder: Builder = .{ .allocator = std.testing.allocator };
    try std.testing.expectEqual(8, try builder.count(3));
}

test "a tree of unions that frees itself" {
    var json = try Json.nest(std.testing.allocator, 12);
    defer json.deinit();
    try std.testing.expectEqual(1, json.array.items.len);
}
