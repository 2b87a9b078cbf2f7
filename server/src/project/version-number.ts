import type { ZigMinor } from "./sources";

export const OLDEST_MINOR: ZigMinor = 13;
export const NEWEST_MINOR: ZigMinor = 17;
/** The release that made `std.ArrayList` unmanaged. */
export const UNMANAGED_SINCE: ZigMinor = 15;

export const VERSION_PATTERN = /^(\d+)\.(\d+)(?:\.\d+)?(-[0-9A-Za-z.-]+)?(?:\+[0-9A-Za-z.-]+)?$/;

export interface VersionNumber {
  /** Brought within the releases that the model knows. */
  readonly minor: ZigMinor;
  readonly isRelease: boolean;
  readonly text: string;
}

/** Reads "0.16", "0.15.2" or "0.15.0-dev.1147+69cf40da6". */
export function parseVersion(text: string | undefined): VersionNumber | undefined {
  const match = VERSION_PATTERN.exec(text?.trim() ?? "");
  if (!match) return undefined;
  const minor = Number(match[1]) > 0 ? NEWEST_MINOR : Number(match[2]);
  return { minor: Math.min(Math.max(minor, OLDEST_MINOR), NEWEST_MINOR), isRelease: !match[3], text: match[0] };
}
