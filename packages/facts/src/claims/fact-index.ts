import type { Dimension } from '../quantities/mention.js';
import { canonicalUnit, DURATIONS, SIZES } from '../quantities/units.js';
import { type Fact, type FactValue, isDate, isQuantity } from '../record/model.js';
import type { GoldenRecord } from '../record/record.js';
import { Phrases, tokenize } from './tokens.js';
import { synonymsOf } from './topics.js';

/** Whom a name stands for. A `rival` is any other company; an `unlisted` plan is one that the record lacks. */
export type Name = { kind: 'brand' | 'rival' | 'unlisted' } | { kind: 'entity'; id: string };

/** A fact, with the words that give it away. */
export interface Indexed {
  fact: Fact;
  dimension: Dimension | 'text';
  /** Whether its terms were written in the record rather than taken from its path. */
  declared: boolean;
  /** The stems of all words that may stand near it without changing the subject. */
  vocabulary: Set<string>;
  /** The words of its path and terms as written, where a qualifier such as "free" or "annual" shows. */
  ownWords: string;
  /** Stems of its path that narrow its term, as "support" does "response". */
  scope: string[];
  /** Stems of the name of the product or service that it is about. */
  product: string[];
  /** Whether it has no term but "takes" or "lasts", so that its subject must be named. */
  bare: boolean;
}

/** Parts of a path that name no topic. */
const GENERIC =
  /^(?:\d+|pric(?:e|es|ing)|costs?|fees?|rates?|limits?|length|duration|period|time|size|count|number|amount|value|max|maximum|min|total|per|plans?|tier|company|brand|facts?|default|included?|allowance|quota|free|monthly|days?|hours?|months?|years?|date|name|window|percent|of|in|at|on)$/;

export function dimensionOf(value: FactValue): Indexed['dimension'] {
  if (isDate(value) || (typeof value === 'number' && Number.isInteger(value) && value > 1800 && value < 2100))
    return 'date';
  if (typeof value === 'number') return 'number';
  if (!isQuantity(value)) return 'text';
  if (value.currency) return 'money';
  const unit = canonicalUnit(value.unit ?? '');
  return unit === 'percent'
    ? unit
    : DURATIONS.has(unit)
      ? 'duration'
      : SIZES.has(unit)
        ? 'size'
        : unit
          ? 'count'
          : 'number';
}

const stemsOf = (phrases: readonly string[]): string[] =>
  phrases.flatMap((phrase) => tokenize(phrase).map(({ stem }) => stem));

function patternOf(phrases: Iterable<string>): RegExp {
  const patterns = [...phrases].flatMap((phrase) => {
    const stems = stemsOf([phrase]).filter((stem) => /^[\p{L}\p{N}]+$/u.test(stem));
    const pattern = stems.map((stem) => stem.replace(/(?<=..)y$/, '')).join('.{0,5}?');
    return stems.length === 0 ? [] : /^\w/.test(pattern) ? `\\b${pattern}` : pattern;
  });
  return new RegExp(patterns.join('|') || '(?!)', 'i');
}

/** Looks facts up by the words of a sentence, so that a large record costs little more than a small one. */
export class FactIndex {
  readonly names = new Phrases<Name & { written: string }>('lower');
  readonly terms = new Phrases<Indexed>('stem');
  /** What counted facts count. */
  readonly nouns = new Phrases<Indexed>('stem');
  /** Money facts, by whom they are about. */
  readonly prices = new Map<string, Indexed[]>();
  readonly dimensions = new Set<Indexed['dimension']>();
  readonly #signals = new Map<Indexed['dimension'], Set<string>>();
  readonly #patterns = new Map<Indexed['dimension'], RegExp>();
  readonly #stems = new Map<string, string[]>();
  readonly #kinds = new Map<string, number>();

  constructor(readonly record: GoldenRecord) {
    const { brand, competitors, entities, facts } = record;
    const name = (all: readonly (string | undefined)[], who: Name): void => {
      for (const written of all) if (written) this.names.add(written, { ...who, written });
    };
    name([brand.name, brand.legalName, ...brand.aliases, ...brand.formerNames], { kind: 'brand' });
    for (const rival of competitors) name([rival.name, ...rival.aliases], { kind: 'rival' });
    for (const { id, type, ...entity } of entities.values()) {
      name([entity.name, ...entity.aliases], { kind: 'entity', id });
      this.#kinds.set(type, (this.#kinds.get(type) ?? 0) + 1);
    }
    for (const fact of facts.values()) this.#add(fact);
    for (const [dimension, phrases] of this.#signals) this.#patterns.set(dimension, patternOf(phrases));
  }

  /** Quickly finds text that may hold a term or a noun of a fact of one dimension. */
  signalsOf(dimension: Indexed['dimension']): RegExp | undefined {
    return this.#patterns.get(dimension);
  }

  /** Whether nothing else of its kind could be meant when a text does not name this entity. */
  isOnlyOfItsKind(id: string): boolean {
    return id === 'brand' || this.#kinds.get(this.record.entities.get(id)?.type ?? '') === 1;
  }

  #withSynonyms(phrase: string): string[] {
    const stems = this.#stems.get(phrase) ?? stemsOf(synonymsOf(phrase));
    this.#stems.set(phrase, stems);
    return stems;
  }

  #add(fact: Fact): void {
    const { value, about, path, terms, label = '' } = fact;
    const dimension = dimensionOf(value);
    const entity = this.record.entities.get(about);
    const owner = new Set(stemsOf([about, entity?.name ?? '']));
    const words = path
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .toLowerCase()
      .split(/[^\p{L}\p{N}]+/u);
    const topical = words.filter((word) => word && !GENERIC.test(word) && !owner.has(stemsOf([word])[0] ?? ''));
    const units = isQuantity(value) ? [value.unit ?? [], value.per ?? []].flat().map(canonicalUnit) : [];
    const bare = terms.length + topical.length === 0 && dimension === 'duration' && about !== 'brand';
    const signals = terms.length > 0 ? terms : bare ? ['duration'] : topical.slice(-1);
    const product = entity && entity.type !== 'Plan' ? stemsOf([entity.name]) : [];
    const indexed: Indexed = {
      product,
      bare,
      fact,
      dimension,
      declared: terms.length > 0,
      vocabulary: new Set([
        ...product,
        ...[...signals, ...words, ...units, label].flatMap((phrase) => this.#withSynonyms(phrase)),
      ]),
      ownWords: [...words, ...terms, label].join(', '),
      scope: topical.slice(0, -1).flatMap((word) => this.#withSynonyms(word)),
    };
    this.dimensions.add(dimension);
    const phrases = this.#signals.get(dimension) ?? new Set<string>();
    this.#signals.set(dimension, isQuantity(value) && value.currency ? phrases.add(value.currency) : phrases);
    for (const term of new Set(signals.flatMap(synonymsOf))) {
      this.terms.add(term, indexed);
      phrases.add(term);
    }
    if (dimension === 'count') {
      const unit = units[0] ?? '';
      for (const noun of new Set([unit, ...unit.split(' ').slice(-1)].flatMap(synonymsOf))) {
        this.nouns.add(noun, indexed);
        phrases.add(noun);
      }
    }
    if (dimension === 'money' && !this.prices.get(about)?.push(indexed)) this.prices.set(about, [indexed]);
  }
}

const indexes = new WeakMap<GoldenRecord, FactIndex>();

export function indexOfRecord(record: GoldenRecord): FactIndex {
  const index = indexes.get(record) ?? new FactIndex(record);
  indexes.set(record, index);
  return index;
}
