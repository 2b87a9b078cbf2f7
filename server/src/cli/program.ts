// The commands and their flags. Each command is loaded when it is called, so that none pays for the others.

import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../../package.json";
import type { ZigMinor } from "../project/sources";
import { NEWEST_MINOR, parseVersion, UNMANAGED_SINCE } from "../project/version-number";
import { type CheckFlags, FORMATS } from "./check-flags";
import { Exit, type ExitCode, UsageError } from "./exit";
import type { MigrateFlags } from "./migrate";
import { tell } from "./terminal";

type Finish = (code: ExitCode) => void;

const EXAMPLES = `
Examples:
  zig-alloc-lint check                    Check the current folder
  zig-alloc-lint check src --fix          Apply the safe fixes
  zig-alloc-lint migrate --to 0.16        Preview the move to unmanaged lists
  zig-alloc-lint explain stale-pointer    Read about a rule`;

const CHECK_EXAMPLES = `
Examples:
  zig-alloc-lint check src build.zig
  zig-alloc-lint check --diff --unsafe-fixes
  zig-alloc-lint check --format sarif > results.sarif
  zig-alloc-lint check --write-baseline baseline.json
  zig-alloc-lint check --baseline baseline.json
  zig-alloc-lint check - --stdin-filename src/main.zig < src/main.zig

Exit status: 0 with no error or warning left, 1 with any, 2 for a wrong call or
a path that cannot be read.`;

const MIGRATE_EXAMPLES = `
Examples:
  zig-alloc-lint migrate --to 0.16 | less
  zig-alloc-lint migrate --to 0.16 --write

Exit status: 0 with nothing left to do, 1 if the diff is yet to be written or a
place needs a person, 2 for a wrong call or a file that cannot be read or written.`;

/** Undefined for the language server, which ends the process itself. */
export async function runProgram(args: readonly string[]): Promise<ExitCode | undefined> {
  let exitCode: ExitCode | undefined;
  try {
    await createProgram((code) => (exitCode = code)).parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.clean : Exit.trouble;
    if (error instanceof UsageError) error.lines.forEach(tell);
    else {
      tell("internal error; please report it with the lines below");
      console.error(error);
    }
    return Exit.trouble;
  }
}

function createProgram(finish: Finish): Command {
  const program = new Command("zig-alloc-lint")
    .description("Finds leaks, stale pointers and allocator mistakes in Zig code.")
    .version(version)
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("(add --help for the flags and examples)")
    .exitOverride();
  addCheck(program, finish);
  addMigrate(program, finish);
  program
    .command("explain")
    .description("print a rule's page, or list the rules")
    .argument("[rule]", "a rule id, such as stale-pointer")
    .action(async (rule: string | undefined) => {
      finish((await import("./explain")).explain(rule));
    });
  program
    .command("lsp")
    .description("run the language server on standard input and output")
    .option("--stdio", "accepted for clients that pass it")
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .action(async () => {
      (await import("../lsp/server")).startServer();
      (await import("./runtime")).tuneRuntime();
    });
  return program;
}

function addCheck(program: Command, finish: Finish): void {
  program
    .command("check")
    .description("report on files and folders")
    .argument("[path...]", "files and folders, or - for standard input (default: .)")
    .addOption(new Option("--format <format>", "how to print the results").choices(FORMATS).default("text"))
    .option("--quiet", "leave out infos and hints")
    .option("--statistics", "count the findings of each rule")
    .option("--report-unused-suppressions", "report, and fail on, comments that suppress nothing")
    .option("--fix", "apply the safe fixes")
    .option("--unsafe-fixes", "with --fix or --diff: the other preferred fixes too")
    .addOption(new Option("--diff", "print the fixes as a diff and change nothing").conflicts("writeBaseline"))
    .option("--baseline <file>", "report only findings that this file does not hold")
    .addOption(new Option("--write-baseline <file>", "save the current findings to this file").conflicts("baseline"))
    .option("--zig-version <X.Y>", "the project's Zig version (default: detected)", versionText)
    .option("--config <file>", "use these settings, not the nearest zig-alloc-lint.json")
    .option("--force-exclude", "apply the `exclude` setting to files named in the call too")
    .option("--stdin-filename <path>", "the file that standard input stands for")
    .option("--no-cache", "neither read nor write the cache")
    .option("--jobs <N>", "threads to use (default: by machine and amount of work)", threadCount)
    .addHelpText("after", CHECK_EXAMPLES)
    .action(async (paths: string[], flags: CheckFlags) => {
      finish(await (await import("./check")).check(paths, flags));
    });
}

function addMigrate(program: Command, finish: Finish): void {
  program
    .command("migrate")
    .description("rewrite managed ArrayLists as unmanaged ones")
    .argument("[path...]", "files and folders (default: .)")
    .option("--to <X.Y>", "the Zig version to write for (default: detected)", migrationTarget)
    .option("--write", "change the files, all or none, in place of printing a diff")
    .option("--zig-version <X.Y>", "the Zig version that the code is written for now", versionText)
    .option("--config <file>", "use these settings, not the nearest zig-alloc-lint.json")
    .addHelpText("after", MIGRATE_EXAMPLES)
    .action(async (paths: string[], flags: MigrateFlags) => {
      finish(await (await import("./migrate")).migrate(paths, flags));
    });
}

function versionText(text: string): string {
  if (!parseVersion(text)) throw new InvalidArgumentError("Give a Zig version such as 0.16.");
  return text;
}

function migrationTarget(text: string): ZigMinor {
  const minor = parseVersion(text)?.minor;
  if (minor !== undefined && minor >= UNMANAGED_SINCE && text.startsWith(`0.${minor}`)) return minor;
  throw new InvalidArgumentError(`Give a Zig version from 0.${UNMANAGED_SINCE} to 0.${NEWEST_MINOR}.`);
}

function threadCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}
