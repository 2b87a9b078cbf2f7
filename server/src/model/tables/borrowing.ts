// Which std functions keep nothing, without a row for each.

import { byName, type Named } from "./builders";

/** The longest prefix of a path that is listed here decides, so `false` takes a part back out of a namespace. */
export const BORROWING: Named<boolean> = byName({
  "mem fmt debug testing log math sort ascii unicode hash crypto base64 meta simd time leb": true,
  "fs posix Io.Dir Io.File Io.Reader Io.Writer io.Writer Io.Clock Io.Timestamp Io.Duration Io.Limit Io.sleep": true,
  "Random SemanticVersion Uri Target enums.tagName enums.fromInt": true,
  "zig.fmtId zig.fmtString zig.fmtEscapes zig.isValidId zig.primitives zig.string_literal zig.number_literal": true,
  "json.stringify json.fmt json.validate json.Stringify.value json.Stringify.encodeJsonString zon": true,
  "process.hasEnvVar process.hasEnvVarConstant process.changeCurDir process.getCwd process.cleanExit": true,
  "process.execv process.execve process.replace process.spawn process.setCurrentPath process.currentPath": true,
  "hash_map.hashString hash_map.eqlString array_hash_map.hashString array_hash_map.eqlString": true,

  // Types in those namespaces that store or free what they are given.
  "zon.parse.free mem.Allocator mem.ValidationAllocator math.big meta.TrailerFlags crypto.Certificate crypto.tls": false,
  "debug.Dwarf debug.Pdb debug.SelfInfo debug.Info debug.Coverage debug.ElfFile debug.MachOFile": false,
  "crypto.asn1 crypto.codecs.asn1 fs.AtomicFile Io.File.Atomic Io.File.MultiReader Io.File.MemoryMap": false,
  // An `Io` hands its arguments to tasks.
  "testing.io testing.io_instance": false,
  // The kernel keeps these pointers, or unmaps the memory.
  "posix.munmap posix.mremap posix.epoll_ctl posix.kevent posix.sigaltstack posix.sigaction": false,
});
