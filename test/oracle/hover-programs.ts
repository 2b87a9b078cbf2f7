// Seeded Zig programs that work a list and print its numbers after every step.
import { randomFrom } from "../syntax/support";

/** `decided` programs take no input. The others branch and loop on arguments that the hover cannot know. */
export type Style = "decided" | "open";

const DECLARATIONS = `const std = @import("std");
const Point = struct { x: f32, y: f32, z: f32 };
const Mixed = struct { tag: u8, id: u64, kind: enum { a, b, c } = .a, next: ?u16 = null };
const Padded = extern struct { a: u8, b: u32, c: u8 };
const Wide = struct { name: []const u8, cells: [40]u32 };
const Token = union(enum) { end, number: u64, name: [9]u8 };
const Small = union(enum(u16)) { none, some: [3]u8 };
const Aligned = struct { a: u8 align(16) = 0, b: u8 = 0 };
fn probe(id: usize, len: usize, capacity: usize, size: usize) void {
    std.debug.print("{d} {d} {d} {d}\\n", .{ id, len, capacity, size });
}
`;

const STRUCTS = ["Point", "Mixed", "Wide"];
const ELEMENTS = ["u8", "u8", "i32", "i32", "u16", "u24", "u64", "u128", "f64", "bool", "?u32", "[3]u8"];
const MORE_ELEMENTS = ["?*u8", "c_int", "Padded", ...STRUCTS];
/** Zig 0.14 unwraps a removed element as an optional, which an undefined one of these may not survive. */
const LATER_ELEMENTS = ["[]const u8", "*u8", "Token", "Small"];

/** The arguments that each open function is called with. */
const INPUTS = [
  "false, false, 0",
  "true, false, 1",
  "false, true, 2",
  "true, true, 7",
  "false, true, 45",
  "true, false, 200",
];

/** Each line that starts with `probe(` has its id as the first argument, and then the list's length. */
export function generateProgram(seed: number, minor: number, style: Style, functions: number, steps: number) {
  const dice = new Dice(seed);
  const bodies = Array.from({ length: functions }, (_, index) => new Writer(dice, minor, style, index).write(steps));
  const inputs = style === "open" ? INPUTS : INPUTS.slice(0, 1);
  const calls = bodies.flatMap((_, index) =>
    inputs.map((input) => `try run${index}(std.heap.smp_allocator, ${input});`),
  );
  return `${DECLARATIONS}${bodies.join("\n")}\npub fn main() !void {\n${calls.join("\n")}\n}\n`;
}

class Dice {
  lastId = 0;
  readonly below: (bound: number) => number;

  constructor(seed: number) {
    this.below = randomFrom(seed);
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)]!;
  }
}

/** Writes one function and its helpers. Removals are guarded in Zig, so nothing here needs to know a length. */
class Writer {
  private readonly kind: "unmanaged" | "managed" | "multi";
  private readonly element: string;
  private readonly helpers: string[] = [];
  private list = "list";
  private isBuffer = false;

  constructor(
    private readonly dice: Dice,
    private readonly minor: number,
    private readonly style: Style,
    private readonly index: number,
  ) {
    this.kind = dice.pick(["unmanaged", "unmanaged", "unmanaged", "managed", "multi"] as const);
    const unsized = style === "open" ? ["Aligned", "c_long"] : [];
    const later = minor >= 15 ? LATER_ELEMENTS : [];
    this.element = dice.pick(this.kind === "multi" ? STRUCTS : [...ELEMENTS, ...MORE_ELEMENTS, ...later, ...unsized]);
  }

  write(steps: number) {
    const start = this.start();
    const body = Array.from({ length: steps }, () => this.step(0));
    if (this.element === "u8" && this.minor >= 15 && !this.isBuffer)
      body.push(`try ${this.list}.print(${this.gpa}"{d} and so on", .{n});`, this.probe());
    return `${this.helpers.join("\n")}\nfn run${this.index}(${PARAMETERS}) !void {\n${USED}\n${start}\n${this.probe()}\n${body.join("\n")}\n}`;
  }

  private get type() {
    const managed = this.minor < 15 ? "ArrayList" : "array_list.Managed";
    const unmanaged = this.minor < 15 ? "ArrayListUnmanaged" : "ArrayList";
    return `std.${{ managed, unmanaged, multi: "MultiArrayList" }[this.kind]}(${this.element})`;
  }

  private get gpa() {
    return this.kind === "managed" ? "" : "gpa, ";
  }

  private get onlyGpa() {
    return this.kind === "managed" ? "" : "gpa";
  }

  private get len() {
    return this.kind === "multi" ? `${this.list}.len` : `${this.list}.items.len`;
  }

  private get empty() {
    return this.kind === "managed" ? ".init(gpa)" : ".empty";
  }

  private start() {
    const { dice, type, kind, element } = this;
    this.isBuffer = kind === "unmanaged" && this.minor >= 15 && dice.below(8) === 0;
    if (this.isBuffer)
      return `var buffer: [${1 + dice.below(60)}]${element} = undefined;\nvar list: ${type} = .initBuffer(&buffer);\n_ = &list;`;
    const values = [this.empty, this.empty];
    if (kind !== "multi" || this.minor >= 16) values.push(`try .initCapacity(gpa, ${this.count()})`);
    if (kind !== "multi")
      values.push(`.fromOwnedSlice(${kind === "managed" ? "gpa, " : ""}try gpa.alloc(${element}, ${this.count()}))`);
    const isField = dice.below(4) === 0;
    if (isField) this.list = "holder.list";
    const declaration = isField
      ? `var holder: struct { list: ${type} } = .{ .list = ${dice.pick(values)} };`
      : `var list: ${type} = ${dice.pick(values)};`;
    return `${declaration}\ndefer ${this.list}.deinit(${this.onlyGpa});`;
  }

  private probe() {
    const size = this.kind === "multi" ? `${this.type}.capacityInBytes(1)` : `@sizeOf(${this.element})`;
    return `probe(${++this.dice.lastId}, ${this.len}, ${this.list}.capacity, ${size});`;
  }

  private count(): string {
    const { dice } = this;
    if (this.style === "open" && dice.below(8) === 0)
      return dice.pick(["n", "@min(n, 5)", "(if (a) @as(usize, 3) else 40)"]);
    return String(dice.below(dice.pick([3, 8, 8, 50, 200])));
  }

  private step(depth: number): string {
    const isNested = depth < 2 && this.dice.below(this.style === "open" ? 3 : 7) === 0;
    return `${isNested ? this.control(depth + 1) : this.operation()}\n${this.probe()}`;
  }

  private block(depth: number) {
    return Array.from({ length: 1 + this.dice.below(2) }, () => this.step(depth)).join("\n");
  }

  private control(depth: number): string {
    const { dice, len } = this;
    const i = `i${depth}_`;
    const times = (): number => dice.below(depth === 1 ? 30 : 5);
    const body = (): string => this.block(depth);
    const jump = (): string => dice.pick(["continue", "break"]);
    const decided = [
      () => `for (0..${times()}) |_| {\n${body()}\n}`,
      () => `for ([_]u8{ 1, 2, 3 }) |_| {\n${body()}\n}`,
      () => `for ("hello") |_| {\n${body()}\n}`,
      () => `for (0..${times()}) |${i}| {\nif (${i} % 3 == 2) ${jump()};\n${body()}\n}`,
      () => `{\nvar ${i}: usize = 0;\nwhile (${i} < ${times()}) : (${i} += 2) {\n${body()}\n}\n}`,
      () => `{\nvar ${i}: usize = ${times()};\nwhile (true) {\nif (${i} == 0) break;\n${i} -= 1;\n${body()}\n}\n}`,
      () => `if (${len} > ${times()}) {\n${body()}\n} else {\n${body()}\n}`,
      () => `{\ndefer _ = ${this.list}.pop();\n${body()}\n}`,
      () => `while (${this.list}.pop()) |_| {}`,
      () => this.helper(depth),
      () => this.helper(depth),
    ];
    const open = [
      () => `if (${dice.pick(["a", "b", "a and !b", "n > 3", "n % 2 == 0"])}) {\n${body()}\n}`,
      () => `if (b) {\n${body()}\n} else {\n${body()}\n}`,
      () => `switch (n) {\n0 => {\n${body()}\n},\n1...9 => {\n${body()}\n},\nelse => {},\n}`,
      () => `for (0..n % 9) |_| {\n${body()}\n}`,
      () => `for (0..n % 50) |${i}| {\nif (${i} == ${times()} or b) ${jump()};\n${body()}\n}`,
      () => `for (0..@min(${len}, 6)) |_| {\n${body()}\n}`,
      () => `for (0..${times()}) |_| {\n${body()}\nif (a) ${jump()};\n${body()}\n}`,
      () =>
        `{\nvar ${i} = [_]bool{ false, false };\nvar late${depth} = false;\nvar later${depth} = false;\nfor (0..n % 9) |_| {\nif (later${depth}) {\n${body()}\n}\nlater${depth} = late${depth};\nlate${depth} = ${i}[0];\n${i}[0] = true;\n}\n}`,
      () =>
        `state${depth}: switch (@as(u8, 0)) {\n0 => continue :state${depth} 1,\n1, 2, 3 => |${i}| {\n${body()}\ncontinue :state${depth} ${i} + 1;\n},\nelse => {},\n}`,
      () => this.throughAlias(depth),
    ];
    return dice.pick(this.style === "open" ? [...decided, ...open, ...open] : decided)();
  }

  /** Probes inside a helper cannot know their caller, so only open programs have them. */
  private helper(depth: number) {
    const pointer = this.pointer();
    const body = this.as("list", () => this.block(depth));
    const shown = this.style === "open" ? body : body.replaceAll(/^probe\(.*\n?/gm, "");
    const name = `helper${++this.dice.lastId}`;
    const early = this.style === "open" && this.dice.below(3) === 0 ? "if (a and b) return;\n" : "";
    this.helpers.push(
      `fn ${name}(list: *${this.type}, ${PARAMETERS}) std.mem.Allocator.Error!void {\n${USED}\n${early}${shown}\n}`,
    );
    return `try ${name}(${pointer}, gpa, a, b, n);`;
  }

  /** Changes the list through a pointer that may lead to it or to another. */
  private throughAlias(depth: number) {
    if (this.isBuffer) return this.operation();
    const [other, alias] = [`other${depth}`, `alias${depth}`];
    const head = `var ${other}: ${this.type} = ${this.empty};\ndefer ${other}.deinit(${this.onlyGpa});\nconst ${alias} = if (a) ${this.pointer()} else &${other};`;
    return `{\n${head}\n${this.as(alias, () => this.block(depth))}\n${this.operation()}\n${this.as(alias, () => this.probe())}\n}`;
  }

  private isPointer = false;

  private pointer() {
    return this.isPointer ? this.list : `&${this.list}`;
  }

  private as(pointer: string, write: () => string) {
    const { list, isPointer } = this;
    Object.assign(this, { list: pointer, isPointer: true });
    const text = write();
    Object.assign(this, { list, isPointer });
    return text;
  }

  private operation(): string {
    const { dice, list, gpa, len, kind, minor } = this;
    const [count, small] = [this.count(), dice.below(4)];
    const slice = `&[_]${this.element}{${" undefined,".repeat(dice.below(20))} }`;
    const inPlace = [
      `_ = ${list}.pop();`,
      `if (${len} > ${small}) _ = ${list}.orderedRemove(${small});`,
      `if (${len} != 0) _ = ${list}.swapRemove(0);`,
      `${list}.shrinkRetainingCapacity(${len} / 2);`,
      `${list}.clearRetainingCapacity();`,
      `if (${len} < ${list}.capacity) ${list}.appendAssumeCapacity(undefined);`,
    ];
    if (kind === "unmanaged" && minor >= 15) {
      inPlace.push(`${list}.appendBounded(undefined) catch {};`, `${list}.appendSliceBounded(${slice}) catch {};`);
      inPlace.push(`${list}.appendNTimesBounded(undefined, ${count}) catch {};`);
    }
    if (this.isBuffer) return dice.pick(inPlace);
    const append = `try ${list}.append(${gpa}undefined);`;
    const whole = this.isPointer ? `${list}.*` : list;
    const shared = [
      ...Array<string>(5).fill(append),
      `_ = try ${list}.addOne(${this.onlyGpa});`,
      `try ${list}.insert(${gpa}0, undefined);`,
      `try ${list}.resize(${gpa}${count});`,
      `try ${list}.ensureTotalCapacity(${gpa}${count});`,
      `try ${list}.ensureUnusedCapacity(${gpa}${count});`,
      `${list}.shrinkAndFree(${gpa}@min(${len}, ${count}));`,
      `${list}.clearAndFree(${this.onlyGpa});`,
      `{\nconst copy = try ${list}.clone(${this.onlyGpa});\n${list}.deinit(${this.onlyGpa});\n${whole} = copy;\n}`,
    ];
    if (kind === "multi") return dice.pick([...inPlace, ...shared, `try ${list}.setCapacity(gpa, ${len} + ${count});`]);
    const own = [
      `try ${list}.appendSlice(${gpa}${this.element === "u8" ? '"søme\\ttext 🦎\\n"' : slice});`,
      `try ${list}.appendNTimes(${gpa}undefined, ${count});`,
      `try ${list}.insertSlice(${gpa}0, ${slice});`,
      `_ = try ${list}.addManyAsSlice(${gpa}${count});`,
      `_ = try ${list}.addManyAt(${gpa}0, ${count});`,
      `try ${list}.replaceRange(${gpa}0, @min(${len}, ${small}), ${slice});`,
      `try ${list}.ensureTotalCapacityPrecise(${gpa}${count});`,
      `if (${list}.capacity < 500) ${list}.expandToCapacity();`,
      `if (${len} > 0) ${len} -= 1;`,
      `gpa.free(try ${list}.toOwnedSlice(${this.onlyGpa}));`,
    ];
    if (kind === "unmanaged" && minor >= 16) own.push(`try ${list}.shrinkToLen(gpa);`);
    return dice.pick([...inPlace, ...shared, ...own]);
  }
}

const PARAMETERS = "gpa: std.mem.Allocator, a: bool, b: bool, n: usize";
const USED = "_ = .{ &gpa, &a, &b, &n };";
