import type { Change, Days, Rate } from './model.js';

/** The normal quantile for 95%. */
const Z = 1.959964;

export const round = (value: number, digits: number): number => Number(value.toFixed(digits)) + 0;

/** A rate with its Wilson score interval. `size` is the number of independent trials that `total` is worth. */
export function rateOf(count: number, total: number, size = total): Rate {
  if (total === 0) return { count, total, value: null, low: null, high: null };
  const value = count / total;
  const pull = (Z * Z) / size;
  const centre = (value + pull / 2) / (1 + pull);
  const reach = (Z * Math.sqrt((value * (1 - value) + pull / 4) / size)) / (1 + pull);
  return { count, total, value, low: count === 0 ? 0 : centre - reach, high: count === total ? 1 : centre + reach };
}

/** A share whose trials come in groups, as the claims of one answer do. */
export class Share {
  #count = 0;
  #total = 0;
  #squares = 0;

  add(count: number, total = 1): void {
    this.#count += count;
    this.#total += total;
    this.#squares += total * total;
  }

  merge(other: Share): void {
    this.#count += other.#count;
    this.#total += other.#total;
    this.#squares += other.#squares;
  }

  /** A group's trials are taken to stand or fall together, which makes Kish's effective size the number of trials. */
  get rate(): Rate {
    return rateOf(this.#count, this.#total, this.#total ** 2 / this.#squares);
  }
}

/** A change is real only when the two intervals lie apart. Newcombe's narrower one would call 0 of 2 to 2 of 2 real. */
export function changeOf(before: Rate, after: Rate): Omit<Change, 'from' | 'to'> {
  const difference = (after.value ?? 0) - (before.value ?? 0);
  const low = (after.low ?? 0) - (before.high ?? 1);
  const high = (after.high ?? 1) - (before.low ?? 0);
  return { difference, low, high, direction: low > 0 ? 'up' : high < 0 ? 'down' : 'noise' };
}

export function increase<Key>(counts: Map<Key, number>, key: Key, by = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}

/** Sums up how often each number of days occurred. */
export function daysOf(counts: ReadonlyMap<number, number>): Days {
  const sorted = [...counts].sort(([a], [b]) => a - b);
  const count = sorted.reduce((sum, [, times]) => sum + times, 0);
  const at = (rank: number): number => {
    let left = rank;
    return sorted.find(([, times]) => (left -= times) < 0)?.[0] ?? 0;
  };
  if (count === 0) return { count, median: null, max: null };
  return { count, median: round((at((count - 1) >> 1) + at(count >> 1)) / 2, 2), max: at(count - 1) };
}
