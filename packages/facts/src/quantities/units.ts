const DAY = 86_400;

/** In seconds. A business day is counted apart, since it is no fixed number of hours. */
export const DURATIONS: ReadonlyMap<string, number> = new Map([
  ['millisecond', 0.001],
  ['second', 1],
  ['minute', 60],
  ['hour', 3600],
  ['day', DAY],
  ['business day', DAY],
  ['week', 7 * DAY],
  ['month', 30 * DAY],
  ['quarter', 90 * DAY],
  ['year', 360 * DAY],
]);

/** The power of a thousand, or of 1,024, that each stands for. */
export const SIZES: ReadonlyMap<string, number> = new Map([
  ['byte', 0],
  ['kilobyte', 1],
  ['megabyte', 2],
  ['gigabyte', 3],
  ['terabyte', 4],
  ['petabyte', 5],
]);

const SHORT = new Map(
  Object.entries({
    ms: 'millisecond',
    s: 'second',
    sec: 'second',
    min: 'minute',
    h: 'hour',
    hr: 'hour',
    d: 'day',
    wk: 'week',
    mo: 'month',
    yr: 'year',
    'business-day': 'business day',
    'working day': 'business day',
    b: 'byte',
    kb: 'kilobyte',
    mb: 'megabyte',
    gb: 'gigabyte',
    tb: 'terabyte',
    pb: 'petabyte',
    '%': 'percent',
  }),
);

/** A unit of the record under its one name: `GB`, `GiB` and `gigabytes` are `gigabyte`. Other nouns stay as they are. */
export function canonicalUnit(written: string): string {
  const lower = written
    .trim()
    .toLowerCase()
    .replace(/^([kmgtp])ib$/, '$1b');
  const singular = lower.replace(/s$/, '');
  const known = [lower, singular].find((name) => DURATIONS.has(name) || SIZES.has(name) || name === 'percent');
  return known ?? SHORT.get(lower) ?? SHORT.get(singular) ?? written.trim();
}

/** What an amount may come to in seconds or bytes. People count a year as 12 months or 365 days, and a GB either way. */
export function magnitudes(amount: number, unit: string | undefined): number[] {
  const power = SIZES.get(unit ?? '');
  if (power !== undefined) return [amount * 1000 ** power, amount * 1024 ** power];
  const seconds = amount * (DURATIONS.get(unit ?? '') ?? 1);
  return unit === 'year' ? [seconds, amount * 365 * DAY, amount * 364 * DAY] : [seconds];
}
