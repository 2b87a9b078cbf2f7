import { describe, it } from "vitest";
import { expectMarked } from "./support";

/** `// plain: RULE` marks a finding without the setting, and `// set: RULE` one with it. */
function expectSettingToChange(settings: object, text: string) {
  expectMarked({ "main.zig": text.replaceAll("// plain:", "// expect:") });
  expectMarked({
    "main.zig": text.replaceAll("// set:", "// expect:"),
    "zig-alloc-lint.json": JSON.stringify(settings),
  });
}

describe("arenas", () => {
  it("names a field", () => {
    expectSettingToChange(
      { arenas: ["Request.scratch"] },
      `
      const Request = struct {
        scratch: Allocator,
        gpa: Allocator,
        fn fromScratch(self: *Request) !void {
          _ = try self.scratch.alloc(u8, 1); // plain: missing-free
        }
        fn fromHeap(self: *Request) !void {
          _ = try self.gpa.alloc(u8, 1); // expect: missing-free
        }
      };`,
    );
  });

  it("names a parameter", () => {
    expectSettingToChange(
      { arenas: ["render.frame"] },
      `
      fn render(frame: Allocator) !void {
        _ = try frame.alloc(u8, 1); // plain: missing-free
      }
      fn update(frame: Allocator) !void {
        _ = try frame.alloc(u8, 1); // expect: missing-free
      }`,
    );
  });
});

it("takesOwnership names a function that keeps its argument", () => {
  expectSettingToChange(
    { takesOwnership: ["Queue.submit"] },
    `
    const Queue = struct {
      fn submit(_: *Queue, job: []u8) void { job[0] = 1; }
      fn inspect(_: *Queue, job: []u8) void { job[0] = 1; }
    };
    fn submits(gpa: Allocator, queue: *Queue) !void {
      queue.submit(try gpa.alloc(u8, 1)); // plain: missing-free
    }
    fn inspects(gpa: Allocator, queue: *Queue) !void {
      queue.inspect(try gpa.alloc(u8, 1)); // expect: missing-free
    }`,
  );
});

it("returnsOwned names a function whose result must be freed", () => {
  expectSettingToChange(
    { returnsOwned: ["Plugin.render"] },
    `
    const Plugin = struct {
      renderFn: *const fn (Allocator) []u8,
      fn render(self: Plugin, gpa: Allocator) []u8 { return self.renderFn(gpa); }
    };
    fn forgets(gpa: Allocator, plugin: Plugin) usize {
      const page = plugin.render(gpa); // set: missing-free
      return page.len;
    }
    fn frees(gpa: Allocator, plugin: Plugin) void { gpa.free(plugin.render(gpa)); }`,
  );
});
