// The build system, whose allocator is an arena, and the parts of the compiler that std ships.

import type { FieldRow, TypeSpec } from "../rows";
import {
  ALLOCATOR,
  BYTES,
  BYTES_Z,
  createsOwned,
  defineType,
  optional,
  overloaded,
  owned,
  ownedOrFails,
  ownerType,
  plainType,
  pointerTo,
  releases,
  row,
  spelled,
  under,
  type Section,
} from "./builders";
import { handsOver } from "./container-rows";

const ARENA: FieldRow = { type: ALLOCATOR, result: "arena-allocator" };
const BUILDER: FieldRow = { type: pointerTo("Build") };
const STEP_KINDS = "Compile Run Options WriteFile ConfigHeader TranslateC InstallArtifact InstallDir InstallFile";

// The graph keeps much of what it is given, so these types do not borrow.
const BUILD_TYPES = [
  defineType("Build", "plain", {
    methods: {
      "dupe dupePath pathJoin pathResolve": row([1], { returns: BYTES }),
      fmt: row([2], { returns: BYTES }),
      step: row([2], { returns: pointerTo("Build.Step") }),
      "addExecutable addTest addLibrary addObject": row(["kept"], { returns: pointerTo("Build.Step.Kind") }),
      "addRunArtifact addSystemCommand": row(["kept"], { returns: pointerTo("Build.Step.Kind") }),
      createModule: row(["kept"], { returns: pointerTo("Build.Module") }),
      dependency: row([1, "kept"], { returns: pointerTo("Build.Dependency") }),
    },
    fields: { allocator: ARENA, graph: { type: pointerTo("Build.Graph") } },
  }),
  defineType("Build.Graph", "plain", { fields: { arena: ARENA } }),
  defineType("Build.Step", "plain", { fields: { owner: BUILDER } }),
  defineType("Build.Step.Kind", "plain", { fields: { step: { type: { std: "Build.Step" } } } }),
  defineType("Build.Module", "plain", { fields: { owner: BUILDER } }),
  defineType("Build.Dependency", "plain", { fields: { builder: BUILDER } }),
  plainType("Build.Cache.Directory", {
    join: owned(["allocator", 1], BYTES),
    joinZ: owned(["allocator", 1], BYTES_Z),
  }),
  plainType("Build.Cache.Path", {
    toString: owned(["allocator"], BYTES),
    toStringZ: owned(["allocator"], BYTES_Z),
    joinString: owned(["allocator", 1], BYTES),
    joinStringZ: owned(["allocator", 1], BYTES_Z),
  }),
];

const UNMANAGED = { deinit: releases(["allocator"]) };
const ERROR_BUNDLE: TypeSpec = { std: "zig.ErrorBundle", managed: false };

const AST = ownerType(
  "zig.Ast",
  {
    ...UNMANAGED,
    // The tree does not own its source, but programs often keep and free the source through it.
    parse: createsOwned(["allocator", "kept", 1], { summary: "The tree needs `deinit`; the source stays yours." }),
    parseTokens: createsOwned(["allocator", "kept", "kept", 1]),
    render: overloaded(row(["allocator", 2], { fails: "other" }), owned(["allocator"], BYTES)),
    renderAlloc: owned(["allocator"], BYTES),
    renderToArrayList: row(["grown", 1], { fails: "memory" }),
  },
  { source: { type: BYTES_Z }, errors: { type: { slice: "unknown" } } },
);

const WIP = ownerType("zig.ErrorBundle.Wip", {
  // Until Zig 0.17 this fills in an undefined value. The function that returns one is among the functions below.
  init: row(["allocator"], { fails: "memory", buffer: "reserve", removedIn: 17 }),
  toOwnedBundle: handsOver([1], { fails: "memory", returns: ERROR_BUNDLE }),
});

const TRIPLE = owned(["allocator"], BYTES);

export const TOOLCHAIN: Section = {
  types: [
    ...BUILD_TYPES,
    AST,
    WIP,
    { ...ownerType("zig.ErrorBundle", UNMANAGED), emptyValues: ["empty"] },
    ownerType("zig.Zir", UNMANAGED),
    ownerType("zig.Zoir", UNMANAGED),
    plainType("Target", { "zigTriple linuxTriple hurdTuple": TRIPLE }),
    plainType("Target.Query", { "zigTriple serializeCpuAlloc allocDescription": TRIPLE }),
  ],
  spellings: {
    Build: spelled("Build"),
    ...under("Build", {
      Graph: spelled("Build.Graph"),
      Step: spelled("Build.Step"),
      Module: spelled("Build.Module"),
      Dependency: spelled("Build.Dependency"),
      "Cache.Directory": spelled("Build.Cache.Directory"),
      "Cache.Path": spelled("Build.Cache.Path"),
    }),
    ...under("Build.Step", { [STEP_KINDS]: spelled("Build.Step.Kind") }),
    ...under("zig", {
      Ast: spelled("zig.Ast"),
      Zir: spelled("zig.Zir"),
      Zoir: spelled("zig.Zoir", { since: 14 }),
      ErrorBundle: spelled("zig.ErrorBundle"),
      "ErrorBundle.Wip": spelled("zig.ErrorBundle.Wip", { managed: true }),
    }),
    Target: spelled("Target"),
    "Target.Query": spelled("Target.Query"),
  },
  functions: under("zig", {
    "ErrorBundle.Wip.init": owned(["allocator"], { std: "zig.ErrorBundle.Wip", managed: true }, { since: 17 }),
    "AstGen.generate": owned(["allocator", 1], { std: "zig.Zir" }),
    "ZonGen.generate": owned(["allocator", 2], { std: "zig.Zoir" }),
    "Server.allocErrorBundle": ownedOrFails(["allocator", 1], ERROR_BUNDLE),
    "binNameAlloc serializeCpuAlloc": owned(["allocator", 1], BYTES),
    allocPrintCmd: owned(["allocator", 2], BYTES),
    "string_literal.parseAlloc": ownedOrFails(["allocator", 1], BYTES),
    readSourceFileToEndAlloc: overloaded(
      ownedOrFails(["allocator", 1], BYTES_Z),
      ownedOrFails(["allocator", 2], BYTES_Z),
    ),
    "system.darwin.getSdk": overloaded(
      owned(["allocator", 2], optional(BYTES), { fails: undefined }),
      owned(["allocator", 1], optional(BYTES), { fails: undefined }),
    ),
  }),
};
