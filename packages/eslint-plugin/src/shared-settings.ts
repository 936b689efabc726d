import type { Limits, Preset, Rule } from '@answerwright/core';
import { isRecord } from '@answerwright/core/internal';

/**
 * What `fromConfig` passes to the rules through ESLint's `settings`, which ESLint merges for each file. Rule options
 * cannot carry it: ESLint clones those, and a Zod schema does not survive that.
 */
export interface SharedSettings {
  preset?: Preset;
  language?: string;
  limits?: Partial<Limits>;
  /** Gives the golden record. */
  facts?: () => unknown;
  options?: Record<string, Record<string, unknown>>;
}

/** Hides objects in functions, which ESLint does not merge into each other. `toJSON` keeps `--cache` aware of them. */
export function sealOptions(options: Record<string, unknown>): Record<string, unknown> {
  const seal = (value: unknown): unknown => Object.assign(() => value, { toJSON: () => describe(value) });
  return Object.fromEntries(
    Object.entries(options).map(([key, value]) => [
      key,
      typeof value === 'object' || typeof value === 'function' ? seal(value) : value,
    ]),
  );
}

/** `toJSON` lets ESLint's cache see a change of the record. */
export function sealRecord(facts: () => unknown): () => unknown {
  const expand = (_: string, value: unknown): unknown => (value instanceof Map ? [...value] : value);
  return Object.assign(() => facts(), { toJSON: () => JSON.stringify(facts(), expand) });
}

function describe(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return String(value);
  }
}

/** A rule's options from the preset and the config, before those written in ESLint's own `rules`. */
export function sharedOptions(rule: Rule, { preset, options }: SharedSettings): Record<string, unknown> {
  const own = Object.entries(options?.[rule.id] ?? {}).map(([key, value]): [string, unknown] => [
    key,
    typeof value === 'function' ? (value as () => unknown)() : value,
  ]);
  return { ...(preset === 'strict' ? rule.strictOptions : {}), ...Object.fromEntries(own) };
}

export function readSharedSettings(settings: Record<string, unknown>): SharedSettings {
  return isRecord(settings.answerwright) ? settings.answerwright : {};
}
