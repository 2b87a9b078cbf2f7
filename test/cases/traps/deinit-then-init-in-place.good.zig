//! A reset method releases a struct and makes it anew through the same pointer.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Lexicon = struct {
    gpa: Allocator,
    words: std.ArrayList(u32) = .empty,

    fn init(gpa: Allocator) Lexicon {
        return .{ .gpa = gpa };
    }

    fn deinit(self: *Lexicon) void {
        self.words.deinit(self.gpa);
        self.* = undefined;
    }

    fn reset(self: *Lexicon) void {
        const gpa = self.gpa;
        self.deinit();
        self.* = .init(gpa);
    }
};

test "a lexicon is used after each reset" {
    var lexicon = Lexicon.init(std.testing.allocator);
    defer lexicon.deinit();
    for (0..3) |_| {
        lexicon.reset();
        try lexicon.words.append(lexicon.gpa, 1);
    }
    lexicon.reset();
    lexicon.reset();
}
