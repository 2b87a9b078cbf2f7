import { describe, it } from "vitest";
import { expectMarked } from "./support";

const MAKE = `
  pub fn make(gpa: Allocator) ![]u8 { return gpa.alloc(u8, 4); }`;

const POOL = `
  const Pool = @This();
  bytes: std.ArrayList(u8) = .empty,
  pub fn deinit(pool: *Pool, gpa: Allocator) void { pool.bytes.deinit(gpa); }
  pub fn view(pool: *const Pool) []const u8 { return pool.bytes.items; }
  pub fn add(pool: *Pool, gpa: Allocator) !void { try pool.bytes.append(gpa, 1); }`;

const leaksAndFrees = (make: string) => `
  fn leaks(gpa: Allocator) !usize {
    const bytes = try ${make}(gpa); // expect: missing-free
    return bytes.len;
  }
  fn frees(gpa: Allocator) !void { gpa.free(try ${make}(gpa)); }`;

describe("a function in another file is followed through", () => {
  it("a relative import, up and down folders", () => {
    expectMarked({ "app/main.zig": leaksAndFrees('@import("../lib/text.zig").make'), "lib/text.zig": MAKE });
  });

  it("a chain of re-exports", () => {
    expectMarked({
      "main.zig": `const create = @import("root_module.zig").util.create;${leaksAndFrees("create")}`,
      "root_module.zig": 'pub const util = @import("util.zig");',
      "util.zig": 'pub const create = @import("text.zig").make;',
      "text.zig": MAKE,
    });
  });

  it("a module that build.zig names", () => {
    expectMarked({
      "build.zig": `
        pub fn build(b: *std.Build) void {
          const text = b.createModule(.{ .root_source_file = b.path("lib/text.zig") });
          const app = b.createModule(.{ .root_source_file = b.path("src/main.zig") });
          app.addImport("text", text);
        }`,
      "src/main.zig": `const text = @import("text");${leaksAndFrees("text.make")}`,
      "lib/text.zig": MAKE,
    });
  });

  it("an import cycle", () => {
    expectMarked({
      "main.zig": `const other = @import("other.zig");${MAKE}${leaksAndFrees("other.wrap")}`,
      "other.zig": 'pub fn wrap(gpa: Allocator) ![]u8 { return @import("main.zig").make(gpa); }',
    });
  });
});

describe("a type in another file", () => {
  it("is a file as a struct, with a deinit to call", () => {
    expectMarked({
      "main.zig": `
        const Pool = @import("Pool.zig");
        fn forgets(gpa: Allocator) !void {
          var pool: Pool = .{}; // expect: missing-deinit
          try pool.add(gpa);
        }
        fn releases(gpa: Allocator) !void {
          var pool: Pool = .{};
          defer pool.deinit(gpa);
          try pool.add(gpa);
        }`,
      "Pool.zig": POOL,
    });
  });

  it("lends a view that a call three files down makes stale", () => {
    expectMarked({
      "main.zig": `
        const Unit = @import("Unit.zig");
        const passes = @import("passes.zig");
        fn stale(unit: *Unit) !u8 {
          const name = unit.name();
          try passes.lower(unit);
          return name[0]; // expect: stale-pointer
        }
        fn otherPool(unit: *Unit) !u8 {
          const name = unit.name();
          try unit.code.add(unit.gpa);
          return name[0];
        }`,
      "passes.zig": 'pub fn lower(unit: *@import("Unit.zig")) !void { try unit.intern(); }',
      "Unit.zig": `
        const Pool = @import("Pool.zig");
        gpa: Allocator,
        names: Pool,
        code: Pool,
        pub fn name(self: *const @This()) []const u8 { return self.names.view(); }
        pub fn intern(self: *@This()) !void { try self.names.add(self.gpa); }`,
      "Pool.zig": POOL,
    });
  });

  it("is generic, and made through a declaration literal", () => {
    expectMarked({
      "main.zig": `
        const Cells = @import("grid.zig").Grid(u8);
        fn forgets(gpa: Allocator) !usize {
          const grid: Cells = try .init(gpa); // expect: missing-deinit
          return grid.cells.len;
        }
        fn twice(gpa: Allocator) !void {
          const grid: Cells = try .init(gpa);
          defer grid.deinit(gpa); // expect: double-free
          gpa.free(grid.cells);
        }`,
      "grid.zig": `
        pub fn Grid(comptime T: type) type {
          return struct {
            cells: []T,
            pub fn init(gpa: Allocator) !@This() { return .{ .cells = try gpa.alloc(T, 9) }; }
            pub fn deinit(self: @This(), gpa: Allocator) void { gpa.free(self.cells); }
          };
        }`,
    });
  });

  it("is a list under an imported alias", () => {
    expectMarked({
      "main.zig": `
        const String = @import("types.zig").String;
        fn greet(gpa: Allocator) ![]const u8 {
          var text: String = .empty;
          defer text.deinit(gpa);
          try text.appendSlice(gpa, "hi");
          return text.items; // expect: use-after-free
        }`,
      "types.zig": "pub const String = std.ArrayList(u8);",
    });
  });

  it("has a method that another file defines", () => {
    expectMarked({
      "main.zig": `
        const Log = @import("Log.zig");
        fn stale(log: *Log, gpa: Allocator) !void {
          const first = &log.lines.items[0];
          try log.write(gpa);
          first.* = 0; // expect: stale-pointer
        }`,
      "Log.zig": `
        lines: std.ArrayList(u32),
        pub const write = @import("write.zig").write;`,
      "write.zig": 'pub fn write(log: *@import("Log.zig"), gpa: Allocator) !void { try log.lines.append(gpa, 1); }',
    });
  });

  it("forgets a field whose type owns memory", () => {
    expectMarked({
      "Cache.zig": `
        const Pool = @import("Pool.zig");
        hot: Pool = .{},
        cold: Pool = .{},
        pub fn deinit(self: *@This(), gpa: Allocator) void { // expect: incomplete-deinit
          self.hot.deinit(gpa);
        }
        pub fn fill(self: *@This(), gpa: Allocator) !void { try self.hot.add(gpa); try self.cold.add(gpa); }`,
      "Pool.zig": POOL,
    });
  });
});

it("follows recursion that crosses files", () => {
  expectMarked({
    "statements.zig": `
      const expressions = @import("expressions.zig");
      pub fn block(gpa: Allocator, nodes: *std.ArrayList(u32), depth: u32) Allocator.Error!void {
        const node = &nodes.items[0];
        try expressions.lambda(gpa, nodes, depth);
        node.* = depth; // expect: stale-pointer
      }`,
    "expressions.zig": `
      const statements = @import("statements.zig");
      pub fn lambda(gpa: Allocator, nodes: *std.ArrayList(u32), depth: u32) Allocator.Error!void {
        if (depth > 0) return statements.block(gpa, nodes, depth - 1);
        try nodes.append(gpa, 0);
      }`,
  });
});

it("tells apart functions of one name in two files", () => {
  expectMarked({
    "main.zig": `
      fn run(gpa: Allocator) !void {
        @import("owner.zig").take(gpa, try gpa.alloc(u8, 1));
        @import("reader.zig").take(gpa, try gpa.alloc(u8, 1)); // expect: missing-free
      }`,
    "owner.zig": "pub fn take(gpa: Allocator, bytes: []u8) void { gpa.free(bytes); }",
    "reader.zig": "pub fn take(_: Allocator, bytes: []u8) void { bytes[0] = 0; }",
  });
});

it.each(["gone.zig", "unnamed_module"])("goes quiet only about what is handed to a missing %s", (specifier) => {
  expectMarked({
    "main.zig": `
      const missing = @import("${specifier}");
      fn run(gpa: Allocator) !void {
        missing.keep(try gpa.alloc(u8, 1));
        _ = try missing.make(gpa);
        _ = try gpa.alloc(u8, 2); // expect: missing-free
      }`,
  });
});

it("ends on aliases that name each other", () => {
  expectMarked({
    "main.zig": `
      pub const Loop = @import("other.zig").Loop;
      fn run(gpa: Allocator, loop: *Loop) !void {
        loop.next.next.call(Loop.init(gpa));
        _ = try gpa.alloc(u8, 1); // expect: missing-free
      }`,
    "other.zig": 'pub const Loop = @import("main.zig").Loop;',
  });
});
