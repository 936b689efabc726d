import type { Range } from '@answerwright/core';
import type { DataPath } from '@answerwright/core/internal';

/** Parsed YAML, TOML or JSON. Ranges count from the start of the text that was parsed. */
export interface PositionedData {
  value: unknown;
  error?: Range & { reason: string };
  /** The ranges of the entry at exactly this path. An item of a list is its own key. */
  find(path: DataPath): { key: Range; value: Range } | undefined;
}

export function broken(reason: string, start: number, end: number): PositionedData {
  return { value: undefined, error: { reason, start, end }, find: () => undefined };
}
