//! A list is stored in the result and then grown under its old name.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Recipe = struct { steps: std.ArrayList(u8) };

fn pancakes(gpa: Allocator) !Recipe {
    var steps: std.ArrayList(u8) = .empty;
    const recipe: Recipe = .{ .steps = steps };
    try steps.appendSlice(gpa, "mix"); // expect: copied-container
    return recipe;
}

test "the recipe has its steps" {
    var recipe = try pancakes(std.testing.allocator);
    defer recipe.steps.deinit(std.testing.allocator);
    try std.testing.expectEqualStrings("mix", recipe.steps.items);
}
