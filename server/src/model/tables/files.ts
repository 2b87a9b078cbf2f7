// Directories, files and readers. Zig 0.16 moved them from `fs` to `Io` and changed the order of their arguments, so
// the old and the new ones are separate types.

import type { Row, TypeSpec } from "../rows";
import {
  BYTES,
  BYTES_Z,
  defineType,
  gives,
  optional,
  overloaded,
  owned,
  ownedOrFails,
  ownerType,
  part,
  plainType,
  pointerTo,
  row,
  spelled,
  under,
  withTraits,
  type Named,
  type Section,
  type Traits,
} from "./builders";

const FAILS: Traits = { fails: "other" };
const STATIC: Traits = { isStatic: true };
const WALKER: TypeSpec = { std: "Dir.Walker" };

const FS_DIR = plainType("fs.Dir", {
  "openDir openDirZ makeOpenPath": gives([2], "fs.Dir", FAILS),
  "openFile openFileZ createFile createFileZ": gives([2], "fs.File", FAILS),
  "realpath realpathZ readLink readFile": part([1, "viewed"], BYTES, FAILS),
  realpathAlloc: ownedOrFails(["allocator", 1], BYTES),
  readFileAlloc: ownedOrFails(["allocator", 2], BYTES),
  readFileAllocOptions: ownedOrFails(["allocator", 5], BYTES),
  iterate: gives([], "Dir.Iterator"),
  walk: owned(["allocator"], WALKER),
});

const IO_DIR = plainType("Io.Dir", {
  cwd: gives([], "Io.Dir", STATIC),
  "openDir createDirPathOpen": gives([3], "Io.Dir", FAILS),
  "openFile createFile": gives([3], "Io.File", FAILS),
  openDirAbsolute: gives([3], "Io.Dir", { ...STATIC, ...FAILS }),
  "openFileAbsolute createFileAbsolute": gives([3], "Io.File", { ...STATIC, ...FAILS }),
  readLink: row([3], FAILS),
  readFile: part([2, "viewed"], BYTES, FAILS),
  realPathFileAlloc: ownedOrFails([2, "allocator"], BYTES_Z),
  realPathFileAbsoluteAlloc: ownedOrFails([2, "allocator"], BYTES_Z, STATIC),
  readFileAlloc: ownedOrFails([2, "allocator", 1], BYTES),
  readFileAllocOptions: ownedOrFails([2, "allocator", 3], BYTES),
  iterate: gives([], "Dir.Iterator"),
  "walk walkSelectively": owned(["allocator"], WALKER),
});

/** For a path that every version has, such as `testing.TmpDir.dir`: the number of arguments tells old from new. */
const EITHER_DIR = plainType("Dir", {
  ...FS_DIR.methods,
  ...Object.fromEntries(Object.entries(IO_DIR.methods).map(([name, form]) => [name, eitherForm(name, form)])),
});

const FS_FILE = plainType("fs.File", {
  "stdin stdout stderr": gives([], "fs.File", STATIC),
  reader: overloaded(part(["viewed"], { std: "File.Reader" }), gives([], "Io.Reader")),
  writer: overloaded(part(["viewed"], { std: "File.Writer" }), gives([], "Io.Writer")),
  readerStreaming: part(["viewed"], { std: "File.Reader" }),
  writerStreaming: part(["viewed"], { std: "File.Writer" }),
  deprecatedReader: gives([], "Io.Reader"),
  deprecatedWriter: gives([], "Io.Writer"),
  readToEndAlloc: ownedOrFails(["allocator", 1], BYTES),
  readToEndAllocOptions: ownedOrFails(["allocator", 4], BYTES),
});

const IO_FILE = plainType("Io.File", {
  "stdin stdout stderr": gives([], "Io.File", STATIC),
  "reader readerStreaming": part([1, "viewed"], { std: "File.Reader" }),
  "writer writerStreaming": part([1, "viewed"], { std: "File.Writer" }),
});

/** What the generic readers of Zig 0.15 and earlier have. */
const OLD_READER: Named<Row> = {
  readAllAlloc: ownedOrFails(["allocator", 1], BYTES),
  readUntilDelimiterAlloc: ownedOrFails(["allocator", 2], BYTES),
  readUntilDelimiterOrEofAlloc: ownedOrFails(["allocator", 2], optional(BYTES)),
  readAllArrayList: row(["grown", 1], FAILS),
  readAllArrayListAligned: row([1, "grown", 1], FAILS),
  readUntilDelimiterArrayList: row(["grown", 2], FAILS),
  readUntilDelimiter: part(["viewed", 1], BYTES, FAILS),
  readUntilDelimiterOrEof: part(["viewed", 1], optional(BYTES), FAILS),
  any: part([], "self"),
};

const READER = defineType("Io.Reader", "plain", {
  methods: {
    ...OLD_READER,
    fixed: part(["viewed"], "self", STATIC),
    buffered: part([], BYTES),
    "take peek peekGreedy takeDelimiterInclusive takeDelimiterExclusive": part([1], BYTES, FAILS),
    "peekDelimiterInclusive peekDelimiterExclusive": part([1], BYTES, FAILS),
    takeDelimiter: part([1], optional(BYTES), FAILS),
    "allocRemaining readAlloc readAllocAll readAllocShort": ownedOrFails(["allocator", 1], BYTES),
    allocRemainingAlignedSentinel: ownedOrFails(["allocator", 3], BYTES),
    readSliceEndianAlloc: ownedOrFails(["allocator", 3], { slice: { typeArgument: 1 } }),
    "appendRemaining appendExact": row(["allocator", "grown", 1], FAILS),
    appendRemainingUnlimited: row(["allocator", "grown"], FAILS),
    appendRemainingAligned: row(["allocator", 1, "grown", 1], FAILS),
  },
  borrows: true,
});

const FIXED_BUFFER_STREAM = defineType("FixedBufferStream", "view", {
  methods: {
    reader: gives([], "Io.Reader"),
    writer: gives([], "Io.Writer"),
    getWritten: part([], BYTES),
  },
  borrows: true,
});

export const FILES: Section = {
  types: [
    FS_DIR,
    IO_DIR,
    FS_FILE,
    IO_FILE,
    READER,
    FIXED_BUFFER_STREAM,
    plainType("File.Reader", {}, { interface: { type: { std: "Io.Reader" } } }),
    plainType("Dir.Iterator"),
    ownerType("Dir.Walker"),
    EITHER_DIR,
    plainType("testing.TmpDir", {}, { "dir parent_dir": { type: { std: "Dir" } } }),
    plainType(
      "Io.LockedStderr",
      { terminal: gives([], "Io.Terminal") },
      { file_writer: { type: pointerTo("File.Writer") } },
    ),
  ],
  spellings: {
    "fs.Dir": spelled("fs.Dir", { removedIn: 16 }),
    "fs.File": spelled("fs.File", { removedIn: 16 }),
    "Io.Dir": spelled("Io.Dir", { since: 16 }),
    "Io.File": spelled("Io.File", { since: 16 }),
    "fs.Dir.Walker": spelled("Dir.Walker", { managed: true, removedIn: 16 }),
    "Io.Dir.Walker Io.Dir.SelectiveWalker": spelled("Dir.Walker", { managed: true, since: 16 }),
    "fs.File.Reader": spelled("File.Reader", { removedIn: 16 }),
    "Io.File.Reader": spelled("File.Reader", { since: 16 }),
    "Io.Reader": spelled("Io.Reader", { since: 15 }),
    "io.Reader Io.AnyReader": spelled("Io.Reader", { since: 15, removedIn: 16 }),
    "io.AnyReader": spelled("Io.Reader", { removedIn: 16 }),
    "testing.TmpDir": spelled("testing.TmpDir"),
  },
  functions: {
    ...under("fs", {
      cwd: gives([], "fs.Dir"),
      ...withTraits(FAILS, {
        openDirAbsolute: gives([2], "fs.Dir"),
        "openFileAbsolute createFileAbsolute": gives([2], "fs.File"),
        "selfExePath selfExeDirPath": part(["viewed"], BYTES),
        "realpath readLinkAbsolute": part([1, "viewed"], BYTES),
      }),
      "selfExePathAlloc selfExeDirPathAlloc": ownedOrFails(["allocator"], BYTES),
      "realpathAlloc getAppDataDir": ownedOrFails(["allocator", 1], BYTES),
    }),
    ...under("io", {
      "getStdIn getStdOut getStdErr": gives([], "fs.File"),
      fixedBufferStream: part(["viewed"], { std: "FixedBufferStream" }),
    }),
    "Io.fixedBufferStream": part(["viewed"], { std: "FixedBufferStream" }),
    "testing.tmpDir": gives([1], "testing.TmpDir"),
    "debug.lockStderr": gives([1], "Io.LockedStderr"),
    "debug.lockStderrWriter": row([1], { returns: pointerTo("Io.Writer") }),
  },
};

function eitherForm(name: string, current: Row): Row {
  const old = FS_DIR.methods[name];
  if (!old || old.parameters.join() === current.parameters.join()) return current;
  if (old.parameters.length !== current.parameters.length) return overloaded(current, old);
  // Nothing tells which argument is the allocator, so the result is not followed.
  const roles = current.parameters.map((role, index) => (role === old.parameters[index] ? role : "kept"));
  return row(roles, { fails: current.fails, returns: current.returns });
}
