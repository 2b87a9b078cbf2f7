//! A method grows the list through a pointer to the struct.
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
    const basket = &customer.basket;
    try basket.add(gpa, 250);
    try std.testing.expectEqual(1, customer.basket.prices.items.len);
}
