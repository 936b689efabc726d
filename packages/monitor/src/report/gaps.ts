import { compareText } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import { briefWriter } from './brief.js';
import { exampleOf, type Judged } from './judge.js';
import type { ExampleAnswer, Gap } from './model.js';
import type { OwnSite } from './own-site.js';
import { increase, rateOf } from './rates.js';

const MOST_GAPS = 50;

interface Misses {
  count: number;
  cluster: string;
  competitors: Map<string, number>;
  assistants: Set<string>;
  example: ExampleAnswer;
}

/** Counts, for each prompt, the answers that name a competitor and leave the brand out. */
export class Gaps {
  readonly #answers = new Map<string, number>();
  readonly #misses = new Map<string, Misses>();

  get isEmpty(): boolean {
    return this.#misses.size === 0;
  }

  add({ answer, asked, namesBrand, rivals = [], opening }: Judged): void {
    // Asked about the brand, an assistant may well call it “it”.
    if (asked) return;
    const { prompt, cluster, assistant } = answer;
    increase(this.#answers, prompt);
    if (namesBrand || rivals.length === 0) return;
    const {
      count = 0,
      competitors = new Map<string, number>(),
      assistants = new Set<string>(),
    } = this.#misses.get(prompt) ?? {};
    for (const rival of rivals) increase(competitors, rival);
    const example = exampleOf(answer, opening);
    this.#misses.set(prompt, {
      count: count + 1,
      cluster,
      competitors,
      assistants: assistants.add(assistant),
      example,
    });
  }

  /** Ranked by the low end of the interval, so that nine misses in ten come before one in one. */
  list(site: OwnSite, record: GoldenRecord, now: string): Gap[] {
    const briefFor = briefWriter(record, now);
    return [...this.#misses]
      .map(([prompt, misses]) => ({ prompt, misses, missed: rateOf(misses.count, this.#answers.get(prompt) ?? 0) }))
      .sort((a, b) => (b.missed.low ?? 0) - (a.missed.low ?? 0) || compareText(a.prompt, b.prompt))
      .slice(0, MOST_GAPS)
      .map(({ prompt, missed, misses: { cluster, competitors, assistants, example } }) => {
        const gap = {
          prompt,
          cluster,
          missed,
          competitors: [...competitors]
            .map(([name, answers]) => ({ name, answers }))
            .sort((a, b) => b.answers - a.answers || compareText(a.name, b.name)),
          assistants: [...assistants].sort(compareText),
          passage: site.passageFor(prompt),
        };
        return { ...gap, brief: briefFor(gap), example };
      });
  }
}
