// What the syntax layer refuses, and how it says so. Every reason is worded to follow a name.

/** Later layers recurse over the tree, so no node lies deeper than this below the root. */
export const MAX_DEPTH = 400;

/** How deep functions and containers may nest in one another. It also bounds the rescans that recovery makes. */
export const MAX_REGION_DEPTH = 64;

/** Tokens in one body or one container's own members. It bounds tree-sitter's memory, which never shrinks. */
export const MAX_REGION_TOKENS = 1_000_000;

/** In UTF-16 code units. */
export const MAX_FILE_LENGTH = 32_000_000;

/** A container with more unreadable members than this is not Zig, and the rest of it is given up. */
export const MAX_BROKEN_MEMBERS = 100;

/** Recovery reads the lines around each brace, so it gives up on a line that opens more regions than this. */
export const MAX_RECOVERIES_PER_LINE = 20;

export const SYNTAX_ERROR = "has a syntax error";
export const TOO_DEEP = "is nested too deeply";
export const TOO_LARGE = "is too large";

/** Abandons one body or one member. */
export class Unreadable extends Error {}
