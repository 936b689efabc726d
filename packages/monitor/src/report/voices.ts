import { compareText } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import type { Judged } from './judge.js';
import type { Rate, Voice } from './model.js';
import { Share } from './rates.js';

/** Counts each competitor's share of the mentions. */
export class Voices {
  readonly #shares: Map<string, Share>;

  constructor(private readonly record: GoldenRecord) {
    this.#shares = new Map(record.competitors.map(({ name }) => [name, new Share()]));
  }

  add({ namesBrand, rivals = [] }: Judged): void {
    const total = Number(namesBrand) + rivals.length;
    for (const [name, share] of this.#shares) share.add(Number(rivals.includes(name)), total);
  }

  list(own: Rate): Voice[] {
    const rivals = [...this.#shares]
      .map(([name, { rate }]) => ({ name, brand: false, share: rate }))
      .sort((a, b) => b.share.count - a.share.count || compareText(a.name, b.name));
    return [{ name: this.record.brand.name, brand: true, share: own }, ...rivals];
  }
}
