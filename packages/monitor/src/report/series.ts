import type { Judged } from './judge.js';
import type { Change, ClaimCounts, Figures, Rates, Series, TrendPoint } from './model.js';
import { daysBetween, type Period, startOf } from './periods.js';
import { changeOf, daysOf, increase, Share } from './rates.js';

const RATES = ['accuracy', 'drift', 'mismatch', 'mention', 'citation', 'shareOfVoice', 'success'] as const;
const VERDICTS = ['valid', 'stale', 'mismatch', 'unknown'] as const;

const forEachRate = <Value>(make: (name: keyof Rates) => Value): Record<keyof Rates, Value> =>
  Object.fromEntries(RATES.map((name) => [name, make(name)])) as Record<keyof Rates, Value>;

/** Running sums, from which the figures of any number of probes follow. */
class Tally {
  readonly #claims: ClaimCounts = { valid: 0, stale: 0, mismatch: 0, unknown: 0 };
  readonly #shares = forEachRate(() => new Share());
  readonly #ages = new Map<number, number>();

  add(judged: Judged | undefined): void {
    const shares = this.#shares;
    shares.success.add(judged ? 1 : 0);
    if (!judged) return;
    const { claims, day, namesBrand, rivals, citesBrand } = judged;
    const counts: ClaimCounts = { valid: 0, stale: 0, mismatch: 0, unknown: 0 };
    for (const { verdict, until } of claims) {
      counts[verdict]++;
      this.#claims[verdict]++;
      if (verdict === 'stale' && until) increase(this.#ages, daysBetween(until, day));
    }
    const total = claims.length - counts.unknown;
    shares.accuracy.add(counts.valid, total);
    shares.drift.add(counts.stale, total);
    shares.mismatch.add(counts.mismatch, total);
    shares.mention.add(Number(namesBrand));
    if (citesBrand !== undefined) shares.citation.add(Number(citesBrand));
    if (rivals) shares.shareOfVoice.add(Number(namesBrand), Number(namesBrand) + rivals.length);
  }

  merge(other: Tally): void {
    for (const verdict of VERDICTS) this.#claims[verdict] += other.#claims[verdict];
    for (const name of RATES) this.#shares[name].merge(other.#shares[name]);
    for (const [days, times] of other.#ages) increase(this.#ages, days, times);
  }

  get figures(): Figures {
    const rates = forEachRate((name) => this.#shares[name].rate);
    const { count, total } = rates.success;
    return { answers: count, failures: total - count, claims: this.#claims, rates, factAge: daysOf(this.#ages) };
  }
}

function lastChange(trend: readonly TrendPoint[], name: keyof Rates): Change | null {
  const [before, after] = trend.filter(({ rates }) => rates[name].total > 0).slice(-2);
  if (!before || !after) return null;
  return { from: before.start, to: after.start, ...changeOf(before.rates[name], after.rates[name]) };
}

/** Keeps a tally for each day, since the length of a period is known only after the last answer. */
export class Timeline {
  readonly #days = new Map<string, Tally>();

  /** A failed probe has no judgement. */
  add(day: string, judged: Judged | undefined): void {
    const tally = this.#days.get(day) ?? new Tally();
    this.#days.set(day, tally);
    tally.add(judged);
  }

  series(starts: readonly string[], period: Period): Series {
    const whole = new Tally();
    const periods = new Map(starts.map((start) => [start, new Tally()]));
    for (const [day, tally] of this.#days) {
      whole.merge(tally);
      periods.get(startOf(day, period))?.merge(tally);
    }
    const trend = [...periods].map(([start, { figures }]) => ({ start, ...figures }));
    return { ...whole.figures, trend, changes: forEachRate((name) => lastChange(trend, name)) };
  }
}
