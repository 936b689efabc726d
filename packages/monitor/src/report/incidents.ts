import { compareText } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import type { PlacedClaim } from '@answerwright/facts/internal';
import { addressOf } from './addresses.js';
import { exampleOf, type Judged } from './judge.js';
import type { Days, ExampleAnswer, Incident } from './model.js';
import type { Citation, OwnSite } from './own-site.js';
import { daysBetween } from './periods.js';
import { daysOf, increase, round } from './rates.js';
import { idOf, isWrong, type WrongClaim } from './wrong-values.js';

const EXAMPLES = 3;
const MOST_CITATIONS = 500;

interface Case extends Pick<Incident, 'id' | 'verdict' | 'fact' | 'claimed' | 'firstSeen' | 'lastSeen' | 'closedAt'> {
  openedAt: string;
  reopened: number;
  answers: number;
  assistants: Set<string>;
  clusters: Set<string>;
  /** The day on which each assistant that has yet to agree last gave the wrong value. */
  waiting: Map<string, string>;
  citations: Map<string, Citation>;
  examples: ExampleAnswer[];
}

/** “Under $50” is true of the old price and of the new, so it settles nothing. */
const statesValue = ({ verdict, mention }: PlacedClaim): boolean =>
  verdict === 'valid' && mention?.max === undefined && mention?.bound !== 'over' && mention?.bound !== 'under';

/**
 * Follows wrong values through answers that come in time order. Agreement is weighed when a day ends, so that the order
 * of a run's samples cannot close an incident and open it again.
 */
export class Incidents {
  readonly #cases = new Map<string, Case>();
  readonly #corrections = new Map<number, number>();
  readonly #open = new Set<Case>();
  /** For each fact, when each assistant first stated it rightly today. */
  readonly #agreed = new Map<string, Map<string, string>>();
  #day = '';

  constructor(private readonly record: GoldenRecord) {}

  get ids(): ReadonlySet<string> {
    return new Set(this.#cases.keys());
  }

  add(judged: Judged): void {
    const { answer, claims, day } = judged;
    if (day !== this.#day) this.endDay();
    this.#day = day;
    const wrong = new Map<string, WrongClaim>();
    for (const claim of claims.filter(isWrong).reverse()) wrong.set(idOf(claim, this.record), claim);
    for (const [id, claim] of wrong) this.#witness(id, claim, judged);
    const contradicted = new Set([...wrong.values()].map(({ fact }) => fact));
    for (const { fact } of claims.filter(statesValue)) {
      if (fact === undefined || contradicted.has(fact)) continue;
      const agreed = this.#agreed.get(fact) ?? new Map<string, string>();
      if (!agreed.has(answer.assistant)) this.#agreed.set(fact, agreed.set(answer.assistant, answer.at));
    }
  }

  endDay(): void {
    for (const known of this.#open) {
      let last = '';
      for (const [assistant, at] of this.#agreed.get(known.fact) ?? []) {
        if ((known.waiting.get(assistant) ?? this.#day) === this.#day) continue;
        known.waiting.delete(assistant);
        if (at > last) last = at;
      }
      if (known.waiting.size > 0) continue;
      known.closedAt = last;
      this.#open.delete(known);
      increase(this.#corrections, round(daysBetween(known.openedAt, last), 2));
    }
    this.#agreed.clear();
  }

  get timeToCorrect(): Days {
    return daysOf(this.#corrections);
  }

  list(site: OwnSite, now: string): Incident[] {
    return [...this.#cases.values()]
      .map((known) => this.#describe(known, site, now))
      .sort((a, b) => compareText(b.status, a.status) || b.answers - a.answers || compareText(a.id, b.id));
  }

  #witness(id: string, { fact, verdict, text, sentence }: WrongClaim, { answer, day }: Judged): void {
    const { at, assistant } = answer;
    const known: Case = this.#cases.get(id) ?? {
      ...{ id, fact, verdict, claimed: text, firstSeen: at, lastSeen: at, openedAt: at, closedAt: null },
      ...{ reopened: 0, answers: 0, assistants: new Set(), clusters: new Set(), examples: [] },
      ...{ waiting: new Map(), citations: new Map() },
    };
    this.#cases.set(id, known);
    this.#open.add(known);
    if (known.closedAt !== null) {
      known.closedAt = null;
      known.openedAt = at;
      known.reopened++;
    }
    known.verdict = verdict;
    known.lastSeen = at;
    known.answers++;
    known.assistants.add(assistant);
    known.clusters.add(answer.cluster);
    known.waiting.set(assistant, day);
    known.examples = [exampleOf(answer, sentence), ...known.examples.slice(0, EXAMPLES - 1)];
    countCitations(known.citations, answer.cited);
  }

  #describe(known: Case, site: OwnSite, now: string): Incident {
    const { id, verdict, fact, claimed, firstSeen, lastSeen, closedAt, reopened, answers, examples } = known;
    const { owner = null, public: isPublic } = this.record.fact(fact);
    const current = closedAt === null && this.record.get(fact, { at: now }) !== undefined;
    const sorted = (names: Iterable<string>): string[] => [...names].sort(compareText);
    return {
      id,
      status: closedAt === null ? 'open' : 'closed',
      verdict,
      fact,
      claimed,
      expected: this.record.format(fact, { at: current ? now : lastSeen }),
      owner,
      public: isPublic,
      firstSeen,
      lastSeen,
      closedAt,
      daysToCorrect: closedAt === null ? null : round(daysBetween(known.openedAt, closedAt), 2),
      reopened,
      answers,
      assistants: sorted(known.assistants),
      clusters: sorted(known.clusters),
      waitingFor: sorted(known.waiting.keys()),
      sources: site.sourcesOf(id, known.citations),
      examples,
    };
  }
}

function countCitations(citations: Map<string, Citation>, cited: readonly string[]): void {
  for (const [address, url] of new Map(cited.map((url) => [addressOf(url), url]))) {
    if (address === undefined) continue;
    const known = citations.get(address);
    if (known) known.count++;
    else citations.set(address, { url, count: 1 });
  }
  if (citations.size <= MOST_CITATIONS) return;
  // Some services give each citation an address of its own. The rarest are forgotten, and of those the oldest.
  const rarest = [...citations].sort(([, a], [, b]) => a.count - b.count);
  for (const [address] of rarest.slice(0, -MOST_CITATIONS / 2)) citations.delete(address);
}
