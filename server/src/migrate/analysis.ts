// All that is known about a program's lists before anything is rewritten.
import { Groups } from "./groups";
import { Origins } from "./origins";
import type { Program } from "./program";
import { Proofs } from "./proofs";
import { Writes } from "./writes";

export interface Analysis {
  readonly program: Program;
  readonly groups: Groups;
  readonly writes: Writes;
  readonly origins: Origins;
  readonly proofs: Proofs;
}

export function analyse(program: Program): Analysis {
  const writes = new Writes(program);
  const origins = new Origins(program, writes);
  return { program, groups: new Groups(program), writes, origins, proofs: new Proofs(program, writes, origins) };
}
