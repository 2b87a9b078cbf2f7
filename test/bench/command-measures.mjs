// Measures of `check`. Each gives its figures by label.
import { bareParse, check, folderWith, megabytes, milliseconds, quickest, run, times } from "./support.mjs";

const FILE_COUNT = 100;
const FUNCTION_STEPS = 40;

export async function checking({ folder, files, rounds, zig }) {
  const compiler = await zig();
  const expected = check(folder);
  // Warms the yardstick up.
  bareParse(files);
  const checkAgain = (...flags) => {
    const isSame = JSON.stringify(check(folder, ...flags).findings) === JSON.stringify(expected.findings);
    if (!isSame) throw new Error("Two runs gave different findings.");
  };
  const [bare, format, cold, unchanged] = quickest(rounds, [
    () => bareParse(files),
    () => run(compiler, ["fmt", "--check", "--ast-check", "."], { cwd: folder }),
    () => checkAgain("--no-cache"),
    () => checkAgain(),
  ]);
  const besideBare = (time) => `${times(time, bare)} a bare parse (${milliseconds(time)})`;
  return {
    "bare parse": milliseconds(bare),
    "zig fmt --ast-check": besideBare(format),
    "check, cold": `${besideBare(cold)}; ${expected.findings.length} findings, ${expected.skipped.length} skipped`,
    "check, nothing changed": besideBare(unchanged),
  };
}

export function peakMemory({ folder }) {
  return { "peak memory of check": megabytes(check(folder, "--no-cache").peakBytes) };
}

/** Time and memory beyond those for an empty file, as the start of Node would hide the growth. */
export function growth({ rounds }) {
  const compare = (textsOf, size) => {
    const folders = [{ "empty.zig": "" }, textsOf(size), textsOf(10 * size)].map(folderWith);
    const peaks = [];
    const runs = folders.map((folder, index) => () => {
      const { skipped, peakBytes } = check(folder, "--no-cache");
      if (skipped.length > 0) throw new Error(`The generated code was not analysed: ${skipped[0].reason}`);
      peaks[index] = peakBytes;
    });
    const beyondEmpty = ([empty, ...others]) => others.map((figure) => figure - empty);
    const [small, large] = beyondEmpty(quickest(rounds, runs));
    const [lean, heavy] = beyondEmpty(peaks);
    const spans = `${milliseconds(small)} to ${milliseconds(large)}`;
    return `${times(large, small)} the time (${spans}), ${times(heavy, lean)} the memory`;
  };
  return {
    "ten times the files": compare(manyFiles, FILE_COUNT),
    "ten times the function": compare((steps) => ({ "long.zig": moduleText(steps, "") }), FUNCTION_STEPS),
  };
}

/** Each file calls into the one before it. */
function manyFiles(count) {
  const call = (index) => (index > 0 ? `try @import("m${index - 1}.zig").work(gpa, list, n);` : "");
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`m${index}.zig`, moduleText(10, call(index))]),
  );
}

/** One function that allocates, branches, loops and may fail in each of its steps. */
function moduleText(steps, lastStatement) {
  const step = (_, index) => `
    const size${index} = n + ${index};
    if (size${index} % 3 == 0) {
        const bytes = try gpa.alloc(u8, size${index});
        defer gpa.free(bytes);
        for (bytes) |byte| try list.append(gpa, byte);
    } else try list.append(gpa, 0);`;
  return `const std = @import("std");
pub fn work(gpa: std.mem.Allocator, list: *std.ArrayList(u8), n: usize) !void {${Array.from({ length: steps }, step).join("")}
    ${lastStatement}
}
`;
}
