//! A struct's allocator field serves a list only if that list was made with it.
const std = @import("std");
const Allocator = std.mem.Allocator;

/// Its one allocator field is the wrong one for `names`.
const Index = struct {
    allocator: Allocator,
    names: std.ArrayList(u8),
    offsets: std.ArrayList(u8),

    fn init(allocator: Allocator, names_from: Allocator) Index {
        return .{ .allocator = allocator, .names = .init(names_from), .offsets = .init(allocator) };
    }

    fn add(self: *Index, name: u8) !void {
        try self.offsets.append(@intCast(self.names.items.len));
        try self.names.append(name);
    }
};

/// Set up in place, field by field, with a list in its own arena.
const Session = struct {
    arena: std.heap.ArenaAllocator,
    log: std.ArrayList(u8),

    fn create(gpa: Allocator) !*Session {
        const self = try gpa.create(Session);
        self.arena = .init(gpa);
        self.log = .init(self.arena.allocator());
        return self;
    }

    fn say(self: *Session, text: []const u8) !void {
        try self.log.appendSlice(text);
    }

    fn destroy(self: *Session, gpa: Allocator) void {
        self.arena.deinit();
        gpa.destroy(self);
    }
};

/// The list comes later, and may be replaced by one with another allocator.
const Cache = struct {
    entries: ?std.ArrayList(u8) = null,

    fn start(self: *Cache, allocator: Allocator) void {
        self.stop();
        self.entries = std.ArrayList(u8).init(allocator);
    }

    fn add(self: *Cache, entry: u8) !void {
        if (self.entries) |*entries| try entries.append(entry);
    }

    fn stop(self: *Cache) void {
        if (self.entries) |entries| entries.deinit();
        self.entries = null;
    }
};

/// Changes its allocator field while the list keeps the old one.
const Switcher = struct {
    current: Allocator,
    seen: std.ArrayList(u8),

    fn see(self: *Switcher, byte: u8) !void {
        try self.seen.append(byte);
    }

    fn use(self: *Switcher, next: Allocator) void {
        self.current = next;
    }
};

test "two allocators in one struct" {
    var backing: [512]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    var index = Index.init(std.testing.allocator, fixed.allocator());
    defer index.offsets.deinit();
    try index.add('x');
    try std.testing.expect(fixed.ownsSlice(index.names.items));
}

test "an arena of its own" {
    const session = try Session.create(std.testing.allocator);
    defer session.destroy(std.testing.allocator);
    try session.say("hello");
    try std.testing.expect(session.arena.queryCapacity() > 0);
}

test "a list that is replaced" {
    var backing: [512]u8 = undefined;
    var fixed = std.heap.FixedBufferAllocator.init(&backing);
    var cache: Cache = .{};
    defer cache.stop();
    cache.start(std.testing.allocator);
    try cache.add(1);
    cache.start(fixed.allocator());
    try cache.add(2);
    try std.testing.expect(fixed.ownsSlice(cache.entries.?.items));
}

test "a field that changes" {
    const gpa = std.testing.allocator;
    var switcher: Switcher = .{ .current = gpa, .seen = .init(gpa) };
    defer switcher.seen.deinit();
    switcher.use(std.testing.failing_allocator);
    try switcher.see(1);
}
