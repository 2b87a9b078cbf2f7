import type { InputFlags } from "./inputs";

export const FORMATS = ["text", "json", "sarif", "github"] as const;

export interface CheckFlags extends InputFlags {
  readonly format: (typeof FORMATS)[number];
  readonly fix?: boolean;
  readonly unsafeFixes?: boolean;
  readonly diff?: boolean;
  readonly cache: boolean;
  readonly jobs?: number;
  readonly baseline?: string;
  readonly writeBaseline?: string;
  readonly reportUnusedSuppressions?: boolean;
  readonly statistics?: boolean;
  readonly quiet?: boolean;
}
