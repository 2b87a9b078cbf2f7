// Generates small Zig functions that own memory. Most follow a correct plan that random statements may then upset.
import { Random } from "../support/random";

/** How one kind of owner is written. `$` stands for its name, and `<?>` for a condition. */
interface Kind {
  readonly declarations: readonly string[];
  readonly releases: readonly string[];
  /** These leave it as it was: owning, if it owned. */
  readonly uses: readonly string[];
  /** These may release it, drop what it owns or hand that over. */
  readonly upsets: readonly string[];
}

interface Owner {
  readonly name: string;
  readonly kind: Kind;
}

// A list with spare capacity cannot fail to grow, and the model rightly does not count on that. So `try step()`
// stands before each call that grows one, to make that exit real.
const KINDS: readonly Kind[] = [
  {
    declarations: [
      'var $ = try gpa.dupe(u8, "abc");',
      "var $ = try make(gpa);",
      "var $ = make(gpa) catch return null;",
    ],
    releases: ["gpa.free($);", "gpa.free($);", "consume(gpa, $);", "gpa.free(same($));"],
    uses: ["read($);", "read($[1..]);", "try replace(gpa, &$);", "$ = try gpa.realloc($, 2);"],
    upsets: [
      "if (<?>) return $;",
      "consumeIf(gpa, $, <?>);",
      "try consumeAlways(gpa, $);",
      "try consumeOnSuccess(gpa, $);",
      "$ = try make(gpa);",
      "gpa.free($); $ = try make(gpa);",
    ],
  },
  {
    declarations: ["var $: ?[]u8 = null;", "var $ = try makeIf(gpa, <?>);"],
    releases: ["if ($) |bytes| gpa.free(bytes);"],
    uses: [
      "if ($) |bytes| read(bytes);",
      "if ($ == null) $ = try make(gpa);",
      "if ($) |bytes| gpa.free(bytes); $ = null;",
    ],
    upsets: ["if (<?>) return $;", "$ = try make(gpa);", "$ = null;"],
  },
  {
    declarations: ["var $: std.ArrayList(u8) = .empty;", "var $ = try std.ArrayList(u8).initCapacity(gpa, 2);"],
    releases: ["$.deinit(gpa);", "$.deinit(gpa);", "release(gpa, &$);", "$.clearAndFree(gpa);"],
    uses: [
      "try step(); try $.append(gpa, 1);",
      "try fill(gpa, &$);",
      "$.clearRetainingCapacity();",
      "$.clearAndFree(gpa);",
      "try step(); gpa.free(try $.toOwnedSlice(gpa));",
    ],
    upsets: ["try step(); if (<?>) return try $.toOwnedSlice(gpa);", "$ = .empty;", "$.deinit(gpa); $ = .empty;"],
  },
  {
    declarations: ["var $ = try std.array_list.Managed(u8).initCapacity(gpa, 1);"],
    releases: ["$.deinit();"],
    uses: ["try step(); try $.append(1);", 'try step(); try $.appendSlice("abc");'],
    upsets: ["try step(); if (<?>) return try $.toOwnedSlice();", "$ = try .initCapacity(gpa, 1);"],
  },
  {
    declarations: ["var $ = try Box.init(gpa);", "var $: Box = .{ .bytes = try make(gpa) };"],
    releases: ["$.deinit(gpa);", "gpa.free($.bytes);"],
    uses: ["read($.bytes);", "try replace(gpa, &$.bytes);"],
    upsets: ["if (<?>) return $.bytes;", "$ = try Box.init(gpa);"],
  },
  {
    declarations: ["var $: std.ArrayList([]u8) = .empty;"],
    releases: ["releaseAll(gpa, &$);", "{ for ($.items) |bytes| gpa.free(bytes); $.deinit(gpa); }"],
    uses: [
      "try push(gpa, &$);",
      "{ const bytes = try make(gpa); errdefer gpa.free(bytes); try step(); try $.append(gpa, bytes); }",
      "if ($.pop()) |bytes| gpa.free(bytes);",
      "for ($.items) |bytes| read(bytes);",
      "while ($.pop()) |bytes| gpa.free(bytes);",
    ],
    upsets: ["$.clearRetainingCapacity();", "for ($.items) |bytes| gpa.free(bytes);"],
  },
];

const CONDITIONS = ["a", "!a", "b", "!b", "coin()", "a and b", "n == 0", "n > 1"];
const EXITS = ["return null;", "return error.Stopped;"];
const DEEPEST = 2;

/** A function called `name`, of the type `Program` in differential-harness.zig. */
export function generateProgram(name: string, seed: number): string {
  const body = new Generator(new Random(seed)).owning([], 0, false);
  const lines = ["_ = .{ gpa, a, b, n };", ...body, "return null;"];
  return [`fn ${name}(gpa: Allocator, a: bool, b: bool, n: usize) !?[]u8 {`, ...indented(lines), "}\n"].join("\n");
}

class Generator {
  private count = 0;

  constructor(private readonly random: Random) {}

  /** Declares an owner, works with it, and disposes of it by one of several plans. */
  owning(outer: readonly Owner[], depth: number, inLoop: boolean): string[] {
    const owner = { name: `v${this.count++}`, kind: this.random.pick(KINDS) };
    const declaration = `${this.spell(owner, owner.kind.declarations)} _ = &${owner.name};`;
    const release = this.spell(owner, owner.kind.releases);
    const condition = this.random.pick(["a", "b", "n > 1"]);
    const [before, after] = this.random.pick([
      [[`defer ${release}`], []],
      [[`defer ${release}`], []],
      [[`errdefer ${release}`], [release]],
      [[], [release]],
      [[`defer if (${condition}) { ${release} };`], [`if (!(${condition})) { ${release} }`]],
    ]);
    return [declaration, ...before, ...this.statements([...outer, owner], depth, inLoop), ...after];
  }

  private statements(owners: readonly Owner[], depth: number, inLoop: boolean): string[] {
    return Array.from({ length: 1 + this.random.below(3) }, () => this.statement(owners, depth, inLoop)).flat();
  }

  private statement(owners: readonly Owner[], depth: number, inLoop: boolean): string[] {
    const owner = this.random.pick(owners);
    const release = () => this.spell(owner, owner.kind.releases);
    const exit = () => this.random.pick(inLoop ? [...EXITS, "break;", "continue;"] : EXITS);
    const block = (isLoop = false) => indented(this.statements(owners, depth + 1, inLoop || isLoop));
    const use = () => [this.spell(owner, owner.kind.uses)];
    const flat = [
      use,
      use,
      use,
      () => [this.spell(owner, owner.kind.upsets)],
      () => [`if (${this.condition()}) ${exit()}`],
      () => [`if (${this.condition()}) { ${release()} ${exit()} }`],
      () => [this.random.pick(["try step();", "step() catch {};", `step() catch ${exit()}`])],
    ];
    const nested = [
      () => [`if (${this.condition()}) {`, ...block(), "}"],
      () => [`if (${this.condition()}) {`, ...block(), "} else {", ...block(), "}"],
      // A loop in a loop would have too many paths to run.
      () => (inLoop ? use() : [this.random.pick(["for (0..n) |_| {", "for (0..2) |_| {"]), ...block(true), "}"]),
      () => ["{", ...indented(this.owning(owners, depth + 1, inLoop)), "}"],
    ];
    return this.random.pick(depth < DEEPEST ? [...flat, ...nested] : flat)();
  }

  private spell(owner: Owner, templates: readonly string[]): string {
    return this.random.pick(templates).replaceAll("$", owner.name).replace("<?>", this.condition());
  }

  private condition(): string {
    return this.random.pick(CONDITIONS);
  }
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `    ${line}`);
}
