//! A list is grown and then stored in the result.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Recipe = struct { steps: std.ArrayList(u8) };

fn pancakes(gpa: Allocator) !Recipe {
    var steps: std.ArrayList(u8) = .empty;
    try steps.appendSlice(gpa, "mix");
    const recipe: Recipe = .{ .steps = steps };
    return recipe;
}

test "the recipe has its steps" {
    var recipe = try pancakes(std.testing.allocator);
    defer recipe.steps.deinit(std.testing.allocator);
    try std.testing.expectEqualStrings("mix", recipe.steps.items);
}
