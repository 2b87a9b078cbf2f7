// Sets V8 up for a run of seconds over much code, none of which is very hot.

import { setFlagsFromString } from "node:v8";

/** That of Node 20. Later ones have a quicker compiler of their own, and complain of any flag that they have dropped. */
const MEASURED_V8 = "11.";

const FLAGS = [
  // The interpreter's functions call each other in circles, so inlining them costs more to compile than it saves.
  "--no-turbo-inlining",
  // Nearly every state dies young. The nursery reaches its full size in one step.
  "--semi-space-growth-factor=16",
];

/** Call it once the code is loaded: with changed flags, Node compiles its own modules from source. */
export function tuneRuntime(): void {
  if (process.versions.v8.startsWith(MEASURED_V8)) for (const flag of FLAGS) setFlagsFromString(flag);
}
