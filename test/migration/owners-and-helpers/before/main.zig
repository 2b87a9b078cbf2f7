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
        while (teams.next()) |entry| entry.value_ptr.members.deinit();
        self.teams.deinit();
        var scores = self.scores.valueIterator();
        while (scores.next()) |list| list.*.deinit();
        self.scores.deinit(self.gpa);
    }

    pub fn join(self: *League, team: []const u8, name: []const u8) !void {
        const entry = try self.teams.getOrPutValue(team, .{ .members = Names.init(self.gpa) });
        try entry.value_ptr.members.append(name);
    }

    pub fn score(self: *League, team: []const u8, points: u8) !void {
        if (self.scores.getPtr(team)) |list| return list.append(points);
        var list = std.ArrayList(u8).init(self.gpa);
        errdefer list.deinit();
        try list.append(points);
        try self.scores.put(self.gpa, team, list);
    }

    pub fn everyone(self: League) !Names {
        var all = Names.init(self.gpa);
        var teams = self.teams.valueIterator();
        while (teams.next()) |team| try all.appendSlice(team.members.items);
        return all;
    }
};

const Collector = struct {
    out: *Names,

    fn visit(self: Collector, name: []const u8) !void {
        try self.out.append(name);
    }
};

const Wrapper = struct {
    names: Names,

    fn adopt(names: Names) Wrapper {
        return .{ .names = names };
    }

    fn take(self: *Wrapper) Names {
        const names = self.names;
        self.names = Names.init(names.allocator);
        return names;
    }

    fn reset(self: *Wrapper) void {
        const allocator = self.names.allocator;
        self.names.deinit();
        self.* = .{ .names = .init(allocator) };
    }
};

fn pushed(names: Names, name: []const u8) !Names {
    var result = names;
    try result.append(name);
    return result;
}

fn note(names: ?*Names) !void {
    if (names) |out| try out.append("note");
}

fn boxed(allocator: Allocator) !*Names {
    const names = try allocator.create(Names);
    names.* = Names.init(allocator);
    return names;
}

test "maps in a struct" {
    var league = League.init(std.testing.allocator);
    defer league.deinit();
    try league.join("red", "ann");
    try league.score("red", 1);
    try league.score("red", 2);
    var all = try league.everyone();
    defer all.deinit();
    const collector: Collector = .{ .out = &all };
    try collector.visit("bo");
    try std.testing.expectEqual(2, all.items.len);
}

test "by value, into a struct and out again" {
    const gpa = std.testing.allocator;
    var wrapper = Wrapper.adopt(try pushed(Names.init(gpa), "ann"));
    defer wrapper.names.deinit();
    var taken = wrapper.take();
    defer taken.deinit();
    try taken.append("bo");
    try wrapper.names.append("cy");
    wrapper.reset();

    const names = try boxed(gpa);
    defer gpa.destroy(names);
    defer names.deinit();
    try note(names);
    try note(null);
}

test "buffers that trade places" {
    const gpa = std.testing.allocator;
    var first = Names.init(gpa);
    defer first.deinit();
    var second = Names.init(gpa);
    defer second.deinit();
    var current = &first;
    for (0..2) |_| {
        try current.append("x");
        current = &second;
    }
    std.mem.swap(Names, &first, &second);
    const chosen = if (first.items.len > 1) &first else &second;
    try chosen.append("y");
}
