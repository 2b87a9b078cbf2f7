//! A state machine allocates in one state, and frees or returns in later ones.
const std = @import("std");
const Allocator = std.mem.Allocator;

const State = enum { start, check, accept, reject };

fn identifier(gpa: Allocator, text: []const u8) !?[]u8 {
    var word: []u8 = undefined;
    return machine: switch (State.start) {
        .start => {
            if (text.len == 0) break :machine null;
            word = try std.ascii.allocLowerString(gpa, text);
            continue :machine .check;
        },
        .check => continue :machine if (std.ascii.isDigit(word[0])) .reject else .accept,
        .accept => word,
        .reject => {
            gpa.free(word);
            break :machine null;
        },
    };
}

fn byLoop(gpa: Allocator, text: []const u8) !usize {
    var state: State = .start;
    var word: []u8 = undefined;
    while (true) switch (state) {
        .start => {
            word = try gpa.dupe(u8, text);
            state = .check;
        },
        .check => state = if (word.len > 2) .accept else .reject,
        .accept, .reject => {
            defer gpa.free(word);
            return word.len;
        },
    };
}

test "a name may not start with a digit" {
    const gpa = std.testing.allocator;
    try std.testing.expect(try identifier(gpa, "1a") == null);
    gpa.free((try identifier(gpa, "Ab")).?);
    try std.testing.expectEqual(1, try byLoop(gpa, "a"));
}
