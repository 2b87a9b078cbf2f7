//! Valid syntax that the tree-sitter grammar rejects or groups wrongly. It is parsed, never compiled.

const Empty = struct {};
const Handle = opaque {};
const Tuple = struct { error{A}, (u8), if (a) u8 else u16, comptime u8 = 1 };
const Fields = extern struct {
    a: if (a) u8 else u16 align(4) = 1,
    b: error{ A, B },
    c: (u8),
    d: blk: {
        break :blk u8;
    },
    e: switch (a) {
        else => u8,
    },
    f: *const fn (u8, ...) callconv(.c) void,
    g: error{A}!u8,
    comptime h: u8 = 0,
    type: type,
    null: u8,
    u0: u0,
};
const Tagged = union(enum(u8)) { a, async, await: u8, @"b c" = 3, usingnamespace };
extern "c" fn prototype(noalias a: [*c]u8, ...) callconv(.c) void;
pub extern threadlocal var counter: u8 align(4) addrspace(.generic) linksection(".a");

fn types(a: []if (a) u8 else u16, b: *if (a) u8 else u16, c: []const if (a) u8 else u16) !if (a) u8 else void {}
fn pointers(a: **u8, b: [*:0]align(4) const volatile u8, c: *align(1:2:3) allowzero u8, d: [:0]addrspace(.a) u8) **u8 {}
fn generics(a: *std.ArrayList(u8), b: ?std.ArrayList(u8), c: []std.ArrayList(u8), d: anytype) E!std.ArrayList(u8) {}
fn returnsStruct() struct { a: u8 } {}
fn returnsErrors() error{A}!void {}
fn returnsSwitch() switch (a) {
    else => void,
} {}
fn returnsBlock() blk: {
    break :blk void;
} {}
fn returnsFunction() fn () void {}
fn returnsComptime() comptime u8 {}

fn precedence() void {
    _ = !a.b();
    _ = try f() orelse x;
    _ = try f() + 1;
    _ = a catch b catch c orelse d | e;
    _ = a catch |err| b + 1 == c;
    _ = -a.* * ~b[0] - &c.?;
    _ = a[i + 1 .. j - 1 :0];
    _ = a[1..][0..n];
    _ = &[_]a.B{ c, d };
    _ = a orelse return .{};
    _ = a orelse return -1;
    _ = a orelse break :outer .b;
    _ = a * if (b) c + 1 else -d;
    _ = !if (b) c == 1 else d;
    _ = if (a) .b else .c;
    _ = if (a) (b) else (c);
    _ = if (a) -b else &c;
    _ = if (a) *u8 else []u8;
    _ = comptime a + b;
    _ = A || error{B};
    _ = 0x1.fp-3 + 1e9 + 1_000.0 + '\'' + '\u{1F600}';
    _ = a.async(await, async) + async.b;
    _ = 1 + \\ a
    \\ b
    ;
    return *u8;
}

fn statements() void {
    if (a) {}
    (b).c = 1;
    if (a) {} else {}
    *b = 1;
    switch (a) {}
    .{ a, b } = c;
    switch (a) {}
    {}
    while (a) |*b| : (c += 1) {} else |err| {}
    -b;
    for (a, 0.., 1..n + 1) |*b, c, d| e = 1 else f = 2;
    outer: inline for (a) |b| {}
    outer: inline while (a) b = 1;
    state: switch (a) {
        inline .a, .b => |*c, d| continue :state .b,
        1...n + 1,
        => e += 1,
        inline else => {},
    }
    const a, var b: u8, c.d = e;
    a, const b = c;
    comptime var a = 1;
    comptime a = 1;
    comptime const a, const b = c;
    comptime if (a) {};
    comptime {}
    if (a) b, c = d;
    defer if (a) b();
    defer for (a) |b| {};
    errdefer |err| blk: {}
    errdefer comptime unreachable;
    if (a) if (b) c else d;
    if (a) b else if (c) {} else d;
    if (a) switch (b) {} else switch (c) {}
    if (a) {} else comptime {}
    nosuspend a();
    suspend {}
    asm volatile ("a"
        : [a] "=r" (-> u8),
          [b] "=r" (b),
        : [c] "r" (c + 1),
    );
    asm volatile ("" ::: .{ .memory = true });
}

test name {}
test "title" {}
test {}
comptime {}
