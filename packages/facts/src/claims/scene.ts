import { meterOf, persOf } from './compare.js';
import { cuesOf } from './cues/cues.js';
import type { Cue } from './cues/table.js';
import type { Indexed } from './fact-index.js';
import { has, type Word } from './reading.js';
import type { Spot } from './subject.js';
import { stemOf, tokenize } from './tokens.js';
import { synonymsOf } from './topics.js';

export const NEUTRAL: Cue[] = [
  'determiner',
  'copula',
  'attach',
  'and',
  'filler',
  'price',
  'allowance',
  'free',
  'plan',
  'we',
  'anaphor',
  'now',
  'contrast',
  'to',
  'aside',
];

const qualifiers = new WeakMap<Indexed, Set<Cue>>();

/** The cues in a fact's own path and terms. */
export function qualifiersOf(indexed: Indexed): Set<Cue> {
  const tokens = tokenize(qualifiers.has(indexed) ? '' : indexed.ownWords);
  const found =
    qualifiers.get(indexed) ?? new Set(tokens.flatMap((_, at) => cuesOf('en').at(tokens, at)[0]?.tags ?? []));
  qualifiers.set(indexed, found);
  return found;
}

/** The words around one value, as they bear on one fact. */
export class Scene {
  readonly words: Word[];
  readonly clause: Word[];
  /** The words of the value's own segment, before it and after it. */
  readonly lead: Word[];
  readonly tail: Word[];
  /** The table's labels, the lead-in, the sentence before and the nearest heading. */
  readonly labels: { kind: string; words: Word[] }[];
  readonly meter: string | undefined;
  /** Whether “beyond” belongs to the fact, as it does to a price by use and to a free allowance. */
  readonly #hasExcess: boolean;

  constructor(
    readonly spot: Spot,
    readonly indexed: Indexed,
  ) {
    const { reading, first, end, layers } = spot;
    this.words = reading.words;
    this.meter = meterOf(indexed.fact.value);
    this.#hasExcess = this.meter !== undefined || (indexed.dimension === 'count' && qualifiersOf(indexed).has('free'));
    const { clause, segment } = this.words[first] ?? {};
    this.clause = this.words.filter((word) => word.clause === clause);
    this.lead = this.words.slice(0, first).filter((word) => word.segment === segment);
    this.tail = this.words.slice(end).filter((word) => word.segment === segment);
    const heading = layers.find(({ kind }) => kind === 'heading') ?? layers.at(-1);
    this.labels = layers
      .filter(
        (layer, distance) =>
          layer === heading ||
          layer.kind === 'cell' ||
          layer.kind === 'label' ||
          (layer.kind === 'sentence' && distance === 0),
      )
      .map(({ kind, readings }) => ({ kind, words: readings.flatMap(({ words }) => words) }));
  }

  isTerm = (word: Word | undefined): boolean => word?.termOf?.has(this.indexed) ?? false;

  /** How much a word counts against the fact. Code is a word too; a character of Chinese is half of one. */
  oddness = (word: Word | undefined): number => {
    if (!word || word.name || word.mention || this.indexed.vocabulary.has(word.stem)) return 0;
    if (word.kind === 'mark') return word.text.startsWith('\uFFFC') ? 1 : 0;
    if (this.indexed.dimension === 'date' && has(word, 'past')) return 0;
    if (this.#hasExcess && has(word, 'excess')) return 0;
    if (has(word, ...NEUTRAL) || /^\p{sc=Hiragana}$/u.test(word.text)) return 0;
    return word.kind === 'glyph' ? 0.5 : 1;
  };

  odd(words: readonly Word[]): number {
    return words.reduce((sum, word) => sum + this.oddness(word), 0);
  }

  /** Whether the words at `at` are narrowed by an odd neighbour: "audit logs", "trial extension", "backups are kept". */
  isNarrowed(words: readonly Word[], at: number): boolean {
    const same = (word: Word | undefined): boolean =>
      this.isTerm(word) || word?.name !== undefined || has(word, 'plan') || word?.text === '-';
    let [start, end] = [at, at];
    while (same(words[start - 1]) || has(words[start - 1], 'copula', 'free')) start--;
    while (same(words[end + 1])) end++;
    const named = words[at]?.name !== undefined;
    return (
      (!named && this.oddness(words[start - 1]) >= 1) ||
      (this.oddness(words[end + 1]) >= 1 && !/(?:ly|ing)$/.test(words[end + 1]?.lower ?? ''))
    );
  }

  /** Whether the word at `anchor` leads to the value with next to nothing odd on the way. */
  leadsFrom(anchor: number, slack: number): boolean {
    const { first } = this.spot;
    const gap = this.words.slice(anchor + 1, first);
    const dimension = this.words[first]?.mention?.dimension;
    const taken = gap.some(({ mention }) => mention && mention.dimension === dimension);
    if (
      this.words[anchor]?.clause !== this.words[first]?.clause &&
      !this.lead.some((word) => has(word, 'anaphor', 'now'))
    )
      return false;
    if (this.isNarrowed(this.words, anchor)) return false;
    // After a comma or an "and", a bare verb still has the subject: "Team adds alerts and costs $29".
    if (
      gap.length > this.lead.length &&
      this.odd(this.lead) === 0 &&
      this.lead.some((word) => has(word, 'price', 'now'))
    )
      return true;
    return (!taken || this.odd(gap) + this.odd(this.tail) === 0) && this.odd(gap) <= slack;
  }

  /** Whether the value measures some other noun, as in "a 30-minute call", or is a point in time or a step. */
  belongsElsewhere(): boolean {
    const { tail, lead } = this;
    if (this.indexed.dimension === 'date') return false;
    const vocabulary = (word: Word | undefined): boolean => this.indexed.vocabulary.has(word?.stem ?? '');
    const before = lead.findLast((word) => word.kind !== 'mark' && !has(word, 'determiner'));
    if (has(tail[0], 'relative') && !vocabulary(tail[0]) && this.oddness(tail[0]) + Number(!this.meter) > 0)
      return true;
    if (has(before, 'relative') && !has(before, 'copula') && !this.isTerm(before) && !this.isTerm(lead.at(-2)))
      return true;
    const next = /^(?:of|de|d|的|の)$/.test(tail[0]?.lower ?? '') ? tail.slice(1) : tail;
    const mention = this.words[this.spot.first]?.mention;
    if (mention?.noun || mention?.per.length || next.slice(0, 3).some(this.isTerm)) return false;
    return this.oddness(next[0]) >= 1 && !/(?:ly|ing|ed)$/.test(next[0]?.lower ?? '') && next[0]?.cues.length === 0;
  }

  /** Whether the section is about some other product: under “Logs”, “Logs have…”, or all of “Error tracking pricing”. */
  isOtherTopic(): boolean {
    const heading = this.labels.at(-1)?.words ?? [];
    const subject = this.lead.findIndex((word) => !has(word, 'determiner'));
    const word = this.lead[subject];
    const acts = this.oddness(word) >= 1 && has(this.lead[subject + 1], 'copula', 'allowance');
    if (acts && heading.some(({ stem }) => stem === word?.stem)) return true;
    const metered = this.meter !== undefined || this.indexed.dimension === 'count';
    const product = heading.slice(0, -1);
    const isNoun = (part: Word): boolean =>
      this.oddness(part) >= 1 && !/(?:ed|ly|ble|ent|est|air|ear)$/.test(part.lower);
    return metered && has(heading.at(-1), 'price') && product.length > 0 && product.every(isNoun);
  }

  /** An add-on's or a yearly price is not the plan's, nor the other way round. */
  isOtherVariant(): boolean {
    const { segment = 0 } = this.words[this.spot.first] ?? {};
    // "$290, billed annually" reaches into the next segment, unless that has a value of its own.
    const next = this.clause.filter((word) => word.segment === segment + 1);
    const own = [
      ...this.lead,
      ...this.tail,
      ...(next.length > 7 || next.some(({ mention }) => mention) || has(next[0], 'and') ? [] : next),
    ];
    const words = [...own, ...this.labels.flatMap(({ kind, words: label }) => (kind === 'sentence' ? [] : label))];
    const variants = words.filter(
      (word, at) =>
        (has(word, 'excess')
          ? (!this.#hasExcess || (!this.meter && has(word, 'variant'))) &&
            (has(word, 'variant') || !has(word, 'relative'))
          : has(word, 'variant')) &&
        !word.name &&
        !word.mention &&
        word.kind !== 'mark' &&
        !/^(?:no|without)$/.test(words[at - 1]?.lower ?? ''),
    );
    const known = (word: Word): boolean => this.indexed.vocabulary.has(word.stem) || this.isTerm(word);
    const yearly =
      persOf(this.indexed.fact.value).includes('year') && !this.words[this.spot.first]?.mention?.per.includes('year');
    if (yearly && words.some(({ lower, mention }) => !mention && synonymsOf('month').includes(lower))) return true;
    if (variants.length > 0) return !variants.some(known);
    return (
      qualifiersOf(this.indexed).has('variant') &&
      !persOf(this.indexed.fact.value).includes('year') &&
      !this.clause.some(this.isTerm)
    );
  }

  /** How the fact's term is tied to the value, if it is. */
  termLink(): string | undefined {
    const { first } = this.spot;
    const following = this.tail.slice(0, this.tail[0]?.kind === 'glyph' ? 8 : 4);
    const after = following.findIndex(this.isTerm);
    const between = following.slice(0, after);
    const direct =
      this.odd(between) <= 1 &&
      !between.some((word, at) => word.mention ?? (at > 0 && has(word, 'attach') && this.odd(between) > 0));
    if (after >= 0 && direct && !(this.oddness(this.tail[after + 1]) >= 1 && this.tail[after + 1]?.cues.length === 0))
      return 'its term follows the value';
    const anchor = this.words.findLastIndex((word, at) => at < first && this.isTerm(word));
    if (anchor >= 0) return this.leadsFrom(anchor, 1) ? 'its term leads to the value' : undefined;
    if (this.odd(this.lead) > 0 || this.odd(this.tail) > 1) return undefined;
    const label = this.labels.find(({ words }) =>
      words.some((word, at) => this.isTerm(word) && !this.isNarrowed(words, at)),
    );
    const cell = this.labels.find(({ kind }) => kind === 'cell');
    return label && (!cell || this.odd(cell.words) === 0)
      ? `its term is in the ${label.kind === 'sentence' ? 'sentence before' : label.kind}`
      : undefined;
  }

  /** Whether its row or column is a quantity, as in a table of tiers or of sums. */
  get isTiered(): boolean {
    return this.cell.some(
      ({ mention }, at) =>
        mention &&
        !mention.date &&
        mention.dimension !== 'money' &&
        !this.cell.slice(0, at).some(({ lower }) => lower === 'per' || lower === '/'),
    );
  }

  /** Whether a price by use is said to be for the very thing that the fact meters. */
  get isMetered(): boolean {
    const { meter, spot, words } = this;
    if (!meter) return false;
    const stems = synonymsOf(meter).map((word) => stemOf(word));
    const labels = [...this.lead, ...this.cell];
    return (words[spot.first]?.mention?.per.length ?? 0) > 0 || labels.some(({ stem }) => stems.includes(stem));
  }

  /** The sentence's clause, and the labels. */
  get nearby(): Word[] {
    return [...this.clause, ...this.labels.flatMap(({ words }) => words)];
  }

  get cell(): Word[] {
    return this.labels.find(({ kind }) => kind === 'cell')?.words ?? [];
  }
}
