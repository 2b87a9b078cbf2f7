// What this server adds to the Language Server Protocol. The VS Code client imports this file and no other.
import type { Position } from "vscode-languageserver";

/** The `source` of every diagnostic. */
export const SERVER_NAME = "zig-alloc-lint";

export const SETTINGS_SECTION = "zigAllocLint";

/** Outside `source.fixAll`, which many run on save: a `defer` added to a half-written function does harm. */
export const FIX_ALL_KIND = "source.zigAllocLint.fixAll";

/** For `workspace/executeCommand`. Those that act on one document take a `CommandTarget`. */
export const Commands = {
  checkWorkspace: "zigAllocLint.checkWorkspace",
  fixAll: "zigAllocLint.fixAll",
  migrateList: "zigAllocLint.migrateList",
  migrateFile: "zigAllocLint.migrateFile",
  migrateWorkspace: "zigAllocLint.migrateWorkspace",
} as const;

export interface CommandTarget {
  readonly uri: string;
  /** Which list to migrate. */
  readonly position?: Position;
}

export interface InitializationOptions {
  /** False in Restricted Mode, where the server runs no program. */
  readonly isTrusted?: boolean;
  /** True if the client can open a `rulePageUri`. Each diagnostic then links to its rule's page. */
  readonly opensRulePages?: boolean;
}

/** The server sends a `FileStatus` whenever that of an open document changes. */
export const STATUS_NOTIFICATION = "zigAllocLint/status";

export interface FileStatus {
  readonly uri: string;
  /** `origin` reads after the version: "from build.zig.zon". Absent if the file cannot be read. */
  readonly zigVersion?: { readonly text: string; readonly origin: string };
  /** Lines start at 0. */
  readonly skipped: readonly { readonly line: number; readonly reason: string }[];
  /** Why the file is not checked as its settings intend. */
  readonly settingsProblems: readonly string[];
}

/** The client asks for every `RulePage`. */
export const RULES_REQUEST = "zigAllocLint/rules";

export interface RulePage {
  readonly id: string;
  readonly summary: string;
  readonly markdown: string;
}

export const RULE_PAGE_SCHEME = "zig-alloc-lint";

export function rulePageUri(id: string): string {
  return `${RULE_PAGE_SCHEME}:/${id}.md`;
}
