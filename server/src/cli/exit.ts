export const Exit = { clean: 0, findings: 1, trouble: 2 } as const;

export type ExitCode = (typeof Exit)[keyof typeof Exit];

/** A wrong call, or input that cannot be used. Each line is shown to the user as it is, without a stack. */
export class UsageError extends Error {
  readonly lines: readonly string[];

  constructor(...lines: string[]) {
    super(lines.join("\n"));
    this.lines = lines;
  }
}
