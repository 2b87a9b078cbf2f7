// The `managed-migration` rule and its fix.
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../server/src/edits/edit";
import { findManagedLists, migrationFixes } from "../../server/src/rules/managed-migration";
import { Resolver } from "../../server/src/semantics/resolver";
import { projectFor } from "../support/project";
import { zig } from "./support";

const MAIN = resolve("/main.zig");

function check(text: string, zigVersion: string | undefined) {
  const project = projectFor({ [MAIN]: text }, { zigVersion, askCompiler: false });
  const resolver = new Resolver(project);
  const find = () => findManagedLists(resolver, project.file(MAIN)!);
  const marks = () =>
    find().map(({ severity, start, end }) => `${severity} ${project.file(MAIN)!.text.slice(start, end)}`);
  return { project, marks, fixes: () => migrationFixes(resolver, find()[0]!) };
}

const LOCAL = zig(
  "fn run(gpa: std.mem.Allocator) !void {",
  "    var list = std.ArrayList(u8).init(gpa);",
  "    defer list.deinit();",
  "    try list.append(1);",
  "}",
);
const HELPER = zig("pub fn add(out: *std.ArrayList(u8)) !void {", "    try out.append(1);", "}");
const DEPRECATED = zig("var list: std.ArrayListUnmanaged(u8) = .{};");

describe("findings", () => {
  test.each([
    ["0.16", "error"],
    ["0.15.2", "error"],
    ["0.16.0-dev.1+abc", "info"],
    ["0.14", "hint"],
    [undefined, "hint"],
  ])("a local list is reported once, on Zig %s as %s", (version, severity) => {
    expect(check(LOCAL, version).marks()).toEqual([`${severity} std.ArrayList(u8).init(gpa)`]);
  });

  test("a list from elsewhere is reported at each call that no longer compiles", () => {
    expect(check(HELPER, "0.16").marks()).toEqual(["error out.append(1)"]);
    expect(check(HELPER, "0.14").marks()).toEqual([]);
  });

  test.each([
    ["0.14", []],
    ["0.15", ["info std.ArrayListUnmanaged(u8)", "info .{}"]],
    ["0.16", ["info std.ArrayListUnmanaged(u8)", "error .{}"]],
  ])("old spellings of an unmanaged list on Zig %s", (version, marks) => {
    expect(check(DEPRECATED, version).marks()).toEqual(marks);
  });

  test("an error is not hidden by the deprecated name that it starts with", () => {
    expect(check(zig("var list = std.ArrayListUnmanaged(u8){};"), "0.16").marks()).toEqual([
      "error std.ArrayListUnmanaged(u8){}",
    ]);
  });

  test("removed methods", () => {
    const text = zig(
      "fn run(list: *std.ArrayList(u8), gpa: std.mem.Allocator) void {",
      "    _ = list.popOrNull();",
      "    _ = list.writer(gpa);",
      "}",
    );
    expect(check(text, "0.15").marks()).toEqual(["error list.popOrNull()"]);
    expect(check(text, "0.16").marks()).toEqual(["error list.popOrNull()", "error list.writer(gpa)"]);
  });

  test("`array_list.Managed` is only deprecated, and its calls are right", () => {
    expect(check(LOCAL.replace("ArrayList", "array_list.Managed"), "0.16").marks()).toEqual([
      "info std.array_list.Managed(u8)",
    ]);
  });

  test("unmanaged lists, managed maps, `json.Array` and conversions are fine", () => {
    const text = zig(
      "fn run(gpa: std.mem.Allocator) !void {",
      "    var list = try std.ArrayList(u8).initCapacity(gpa, 1);",
      "    try list.append(gpa, 1);",
      "    var managed = list.toManaged(gpa);",
      "    try managed.append(2);",
      "    list = managed.moveToUnmanaged();",
      "    var map = std.AutoHashMap(u8, u8).init(gpa);",
      "    map.deinit();",
      "    var array = std.json.Array.init(gpa);",
      "    try array.append(.null);",
      "}",
    );
    expect(check(text, "0.16").marks()).toEqual([]);
  });

  test("findings follow an edit", () => {
    const { project, marks } = check(LOCAL + HELPER.replace('const std = @import("std");', ""), "0.16");
    expect(marks()).toHaveLength(2);
    project.setText(
      MAIN,
      project.file(MAIN)!.text.replace("std.ArrayList(u8).init(gpa)", "try std.ArrayList(u8).initCapacity(gpa, 1)"),
    );
    expect(marks()).toEqual(["error list.deinit()", "error list.append(1)", "error out.append(1)"]);
  });
});

describe("the fix", () => {
  test("migrates a local list, safely", () => {
    const [fix] = check(LOCAL, "0.16").fixes();
    expect(fix).toMatchObject({ title: "Migrate this list", safe: true, preferred: true });
    expect(applyEdits(LOCAL, fix!.edits)).toBe(
      zig(
        "fn run(gpa: std.mem.Allocator) !void {",
        "    var list: std.ArrayList(u8) = .empty;",
        "    defer list.deinit(gpa);",
        "    try list.append(gpa, 1);",
        "}",
      ),
    );
  });

  test("is unsafe where a private signature changes", () => {
    expect(check(HELPER.replace("pub ", ""), "0.16").fixes()).toMatchObject([{ safe: false, preferred: true }]);
  });

  test("is not applied unasked to code that still compiles", () => {
    expect(check(LOCAL, "0.14").fixes()).toMatchObject([{ preferred: false }]);
  });

  test.each([
    ["other files may call the function", HELPER, "0.16"],
    [
      "the allocator is not proved",
      LOCAL.replace("try list.append(1);", "list.allocator = std.heap.page_allocator;"),
      "0.16",
    ],
    ["the version has no `.empty`", LOCAL, "0.13"],
  ])("is not offered where %s", (_, text, version) => {
    expect(check(text, version).fixes()).toEqual([]);
  });
});
