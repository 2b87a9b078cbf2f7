//! Lists that pass between structs, maps and helpers.
const std = @import("std");
const Allocator = std.mem.Allocator;
const Names = std.ArrayList([]const u8);

const Team = struct { members: Names, captain: ?[]const u8 = null };

const League = struct {
    gpa: Allocator,
    teams: std.StringHashMap(Team),
    scores: std.StringHashMapUnmanaged(std.ArrayList(u8)) = .empty,

    pub fn init(gpa: Allocator) League {
        return .{ .gpa = gpa, .teams = .init(gpa) };
    }

    pub fn deinit(self: *League) void {
        var teams = self.teams.iterator();
        while (teams.next()) |entry| entry.value_ptr.members.deinit(self.gpa);
        self.teams.deinit();
        var scores = self.scores.valueIterator();
        while (scores.next()) |list| list.*.deinit(self.gpa);
        self.scores.deinit(self.gpa);
    }

    pub fn join(self: *League, team: []const u8, name: []const u8) !void {
        const entry = try self.teams.getOrPutValue(team, .{ .members = .empty });
        try entry.value_ptr.members.append(self.gpa, name);
    }

    pub fn score(self: *League, team: []const u8, points: u8) !void {
        if (self.scores.getPtr(team)) |list| return list.append(self.gpa, points);
        var list: std.ArrayList(u8) = .empty;
        errdefer list.deinit(self.gpa);
        try list.append(self.gpa, points);
        try self.scores.put(self.gpa, team, list);
    }

    pub fn everyone(self: League) !Names {
        var all: Names = .empty;
        var teams = self.teams.valueIterator();
        while (teams.next()) |team| try all.appendSlice(self.gpa, team.members.items);
        return all;
    }
};

const Collector = struct {
    allocator: Allocator,
    out: *Names,

    fn visit(self: Collector, name: []const u8) !void {
        try self.out.append(self.allocator, name);
    }
};

const Wrapper = struct {
    allocator: Allocator,
    names: Names,

    fn adopt(gpa: Allocator, names: Names) Wrapper {
        return .{ .allocator = gpa, .names = names };
    }

    fn take(self: *Wrapper) Names {
        const names = self.names;
        self.names = .empty;
        return names;
    }

    fn reset(self: *Wrapper) void {
        const allocator = self.allocator;
        self.names.deinit(allocator);
        self.* = .{ .allocator = allocator, .names = .empty };
    }
};

fn pushed(gpa: Allocator, names: Names, name: []const u8) !Names {
    var result = names;
    try result.append(gpa, name);
    return result;
}

fn note(gpa: Allocator, names: ?*Names) !void {
    if (names) |out| try out.append(gpa, "note");
}

fn boxed(allocator: Allocator) !*Names {
    const names = try allocator.create(Names);
    names.* = .empty;
    return names;
}

test "maps in a struct" {
    var league = League.init(std.testing.allocator);
    defer league.deinit();
    try league.join("red", "ann");
    try league.score("red", 1);
    try league.score("red", 2);
    var all = try league.everyone();
    defer all.deinit(std.testing.allocator);
    const collector: Collector = .{ .allocator = std.testing.allocator, .out = &all };
    try collector.visit("bo");
    try std.testing.expectEqual(2, all.items.len);
}

test "by value, into a struct and out again" {
    const gpa = std.testing.allocator;
    var wrapper = Wrapper.adopt(gpa, try pushed(gpa, .empty, "ann"));
    defer wrapper.names.deinit(gpa);
    var taken = wrapper.take();
    defer taken.deinit(gpa);
    try taken.append(gpa, "bo");
    try wrapper.names.append(gpa, "cy");
    wrapper.reset();

    const names = try boxed(gpa);
    defer gpa.destroy(names);
    defer names.deinit(gpa);
    try note(gpa, names);
    try note(undefined, null);
}

test "buffers that trade places" {
    const gpa = std.testing.allocator;
    var first: Names = .empty;
    defer first.deinit(gpa);
    var second: Names = .empty;
    defer second.deinit(gpa);
    var current = &first;
    for (0..2) |_| {
        try current.append(gpa, "x");
        current = &second;
    }
    std.mem.swap(Names, &first, &second);
    const chosen = if (first.items.len > 1) &first else &second;
    try chosen.append(gpa, "y");
}
