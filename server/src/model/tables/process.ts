// The process: its arguments, its environment, its children and its end.

import type { Row, TypeSpec } from "../rows";
import {
  ALLOCATOR,
  BYTES,
  BYTES_Z,
  createsOwned,
  overloaded,
  ownedOrFails,
  ownerType,
  plainType,
  pointerTo,
  row,
  spelled,
  under,
  type Roles,
  type Section,
} from "./builders";

const ARGUMENTS: TypeSpec = { std: "Args.Iterator" };
const ENVIRON_MAP: TypeSpec = { std: "Environ.Map", element: BYTES, managed: true };

const ARGUMENT_ITERATOR = ownerType("Args.Iterator", {
  initWithAllocator: createsOwned(["allocator"], { fails: "other" }),
  initAllocator: createsOwned([1, "allocator"], { fails: "other" }),
});

const ENVIRON = plainType("process.Environ", {
  createMap: ownedOrFails(["allocator"], ENVIRON_MAP),
  getAlloc: ownedOrFails(["allocator", 1], BYTES),
});

export const PROCESS: Section = {
  types: [
    ARGUMENT_ITERATOR,
    { ...ENVIRON, emptyValues: ["empty"] },
    plainType("process.Args", { iterateAllocator: ownedOrFails(["allocator"], ARGUMENTS) }),
    plainType(
      "process.Init",
      {},
      {
        arena: { type: pointerTo("ArenaAllocator") },
        gpa: { type: ALLOCATOR },
        environ_map: { type: { pointer: ENVIRON_MAP } },
        minimal: { type: { std: "process.Init.Minimal" } },
      },
    ),
    plainType(
      "process.Init.Minimal",
      {},
      { args: { type: { std: "process.Args" } }, environ: { type: { std: "process.Environ" } } },
    ),
    plainType("process.RunResult", {}, { "stdout stderr": { type: BYTES } }),
  ],
  spellings: under("process", {
    ArgIterator: spelled("Args.Iterator", { managed: true, removedIn: 16 }),
    "Args.Iterator": spelled("Args.Iterator", { managed: true, since: 16 }),
    Args: spelled("process.Args", { since: 16 }),
    Environ: spelled("process.Environ", { since: 16 }),
    Init: spelled("process.Init", { since: 16 }),
    "Init.Minimal": spelled("process.Init.Minimal", { since: 16 }),
    RunResult: spelled("process.RunResult", { since: 16 }),
    "Child.RunResult": spelled("process.RunResult", { removedIn: 16 }),
  }),
  functions: {
    ...under("process", {
      getCwdAlloc: ownedOrFails(["allocator"], BYTES),
      getEnvVarOwned: ownedOrFails(["allocator", 1], BYTES),
      getEnvMap: ownedOrFails(["allocator"], ENVIRON_MAP),
      argsWithAllocator: ownedOrFails(["allocator"], ARGUMENTS),
      argsAlloc: ownedOrFails(["allocator"], { slice: BYTES_Z }, { releasedBy: "process.argsFree" }),
      argsFree: row(["allocator", "released"]),
      "currentPathAlloc executablePathAlloc": ownedOrFails([1, "allocator"], BYTES_Z),
      executableDirPathAlloc: ownedOrFails([1, "allocator"], BYTES),
      run: row(["allocator", 2], {
        fails: "other",
        returns: { std: "process.RunResult" },
        ownedFields: ["stdout", "stderr"],
      }),
      "Child.run": row([1], { fails: "other", returns: { std: "process.RunResult" } }),
    }),
    "process.abort posix.abort c.abort": ends([]),
    "process.exit posix.exit c.exit c._exit os.linux.exit os.linux.exit_group os.wasi.proc_exit": ends([1]),
    "process.fatal zig.fatal debug.panic debug.defaultPanic": ends([2]),
    "debug.panicExtra": overloaded(ends([3]), ends([4])),
  },
  values: { "testing.environ": { type: { std: "process.Environ" } } },
};

function ends(roles: Roles): Row {
  return row(roles, { returns: "noreturn" });
}
