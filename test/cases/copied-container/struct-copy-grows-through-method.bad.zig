//! A struct that holds a list is copied, and a method grows the copy's list.
const std = @import("std");
const Allocator = std.mem.Allocator;

const Basket = struct {
    prices: std.ArrayList(u32) = .empty,

    fn add(self: *Basket, gpa: Allocator, price: u32) !void {
        try self.prices.append(gpa, price);
    }
};

const Customer = struct { basket: Basket = .{} };

test "the customer's basket fills" {
    const gpa = std.testing.allocator;
    var customer: Customer = .{};
    defer customer.basket.prices.deinit(gpa);
    var basket = customer.basket;
    try basket.add(gpa, 250); // expect: copied-container
    try std.testing.expectEqual(1, customer.basket.prices.items.len);
}
