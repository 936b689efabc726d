import { compareText } from '@answerwright/core/internal';
import { canonicalUnit, DURATIONS, magnitudes, SIZES } from '../quantities/units.js';
import { type Fact, type FactValue, isList, isQuantity, type Quantity, valueOn } from './model.js';
import type { GoldenRecord } from './record.js';

/** How one fact differs between two records. */
export interface FactChange {
  path: string;
  change: 'changed' | 'added' | 'removed';
  before?: Fact;
  after?: Fact;
  /** For a changed fact: the value that was in force and that the new record no longer has. */
  lost?: FactValue;
}

function kindOf({ currency, unit = '', per }: Quantity): string {
  const name = canonicalUnit(unit);
  const dimension = SIZES.has(name) ? 'size' : DURATIONS.has(name) && name !== 'business day' ? 'duration' : name;
  return JSON.stringify([currency, dimension, [per ?? []].flat().map(canonicalUnit).sort(compareText)]);
}

/** Two weeks are 14 days, and a list is the same in any order. */
function isSame(a: FactValue, b: FactValue): boolean {
  if (isList(a) && isList(b)) return JSON.stringify(a.toSorted()) === JSON.stringify(b.toSorted());
  if (!isQuantity(a) || !isQuantity(b)) return a === b;
  const [left = [], right = []] = [a, b].map(({ amount, unit }) => magnitudes(amount, canonicalUnit(unit ?? '')));
  return kindOf(a) === kindOf(b) && left.some((size) => right.includes(size));
}

/** A scheduled value that has not started by `day` may be replaced without a trace, since no page could state it. */
function lostValue(before: Fact, after: Fact, day: string): FactValue | undefined {
  const held = valueOn(before, day)?.value;
  return held === undefined || [after, ...after.history].some(({ value }) => isSame(value, held)) ? undefined : held;
}

/** The facts whose values differ, by path. Without an `old` record, every fact is new. */
export function diffRecords(old: GoldenRecord | undefined, current: GoldenRecord, day: string): FactChange[] {
  const paths = new Set([...(old?.facts.keys() ?? []), ...current.facts.keys()]);
  return [...paths].sort(compareText).flatMap((path): FactChange[] => {
    const [before, after] = [old?.facts.get(path), current.facts.get(path)];
    if (!before || !after) return [{ path, change: before ? 'removed' : 'added', before, after }];
    const [was, is] = [before, after].map((fact) => valueOn(fact, day)?.value);
    const sameToday = was === undefined || is === undefined ? was === is : isSame(was, is);
    if (sameToday && isSame(before.value, after.value)) return [];
    return [{ path, change: 'changed', before, after, lost: lostValue(before, after, day) }];
  });
}
