import { UsageError } from '@answerwright/core';
import { didYouMean } from '@answerwright/core/internal';
import { formatValue } from './format.js';
import {
  type Brand,
  type Competitor,
  type Entity,
  type Fact,
  type FactValue,
  isDate,
  type Relation,
  valueOn,
} from './model.js';

/** The paths of your record and the types of their values. `answerwright facts types` fills this in. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It exists to be augmented.
export interface FactTypes {}

/** Any text, until `answerwright facts types` narrows it to your record's paths. */
export type FactPath = [keyof FactTypes] extends [never] ? string : keyof FactTypes;

type ValueAt<Path> = Path extends keyof FactTypes ? FactTypes[Path] : FactValue;

/** A moment, as a `Date` or as ISO 8601 text. Days change at midnight UTC. */
export type Moment = Date | string;

export function dayOf(at: Moment = new Date()): string {
  const date = new Date(at);
  // `Date` also takes 01/02/2026, which is ambiguous, and rolls 31 February over into March.
  const day = typeof at === 'string' ? /^\d{4}-\d\d-\d\d(?![^T ])/.exec(at)?.[0] : undefined;
  const misread = typeof at === 'string' && !(day && isDate(day));
  if (misread || Number.isNaN(date.getTime()))
    throw new UsageError(`“${String(at)}” is not a date; write it as 2026-03-01.`);
  return date.toISOString().slice(0, 10);
}

/** Not `instanceof`: a config loader or a bundler may have its own copy of this module. */
export function isGoldenRecord(value: unknown): value is GoldenRecord {
  return Object.prototype.toString.call(value) === '[object GoldenRecord]';
}

/** A checked golden record. */
export class GoldenRecord {
  readonly version = 1;
  readonly [Symbol.toStringTag] = 'GoldenRecord';

  /** Use `loadRecord` or `parseRecord`. */
  constructor(
    readonly brand: Brand,
    readonly competitors: readonly Competitor[],
    readonly entities: ReadonlyMap<string, Entity>,
    readonly relations: readonly Relation[],
    readonly facts: ReadonlyMap<string, Fact>,
  ) {}

  /** A fact with its history and owner. An unknown path throws, with the nearest one. */
  fact(path: FactPath): Fact {
    const fact = this.facts.get(path);
    if (!fact)
      throw new UsageError(`The record has no fact “${path}”.${didYouMean(String(path), [...this.facts.keys()])}`);
    return fact;
  }

  /** The value that holds at a moment, by default now; nothing before the fact's first day. */
  get<Path extends FactPath>(path: Path, { at }: { at?: Moment } = {}): ValueAt<Path> | undefined {
    return valueOn(this.fact(path), dayOf(at))?.value as ValueAt<Path> | undefined;
  }

  /** The value as text for a locale, by default English. It throws when no value holds at that moment. */
  format(path: FactPath, { at, locale = 'en' }: { at?: Moment; locale?: string } = {}): string {
    const value = this.get(path, { at });
    if (value === undefined) throw new UsageError(`The fact “${path}” has no value on ${dayOf(at)}.`);
    try {
      return formatValue(value, locale.replaceAll('_', '-'));
    } catch (thrown) {
      throw thrown instanceof RangeError
        ? new UsageError(`“${locale}” is not a locale; write it as de or pt-BR.`)
        : thrown;
    }
  }
}
