import type { Mention } from '../quantities/mention.js';
import { formatValue } from '../record/format.js';
import { type DatedValue, type Fact, type FactValue, valueOn } from '../record/model.js';
import type { Claim } from './claim.js';
import { agreement, distanceOf, isComparable, meterOf } from './compare.js';
import { type Evidence, evidenceFor } from './evidence.js';
import type { FactIndex, Indexed } from './fact-index.js';
import type { Framing } from './framing.js';
import type { Spot, Subject } from './subject.js';

export type Judgement = Pick<Claim, 'verdict' | 'fact' | 'reason' | 'until'> & { exact?: boolean };

/** A figure this many times off, in a sentence that names no one, is more likely something else than a mistake. */
const TOO_FAR = 30;
/** And this many times off, in any sentence. */
const ABSURD = 500;

/** The values that a fact had before a day, newest first. */
export function pastValues({ history }: Fact, today: string): DatedValue[] {
  return history.filter(({ until }) => until === undefined || until <= today).reverse();
}

export function describe(fact: Fact, value: FactValue): string {
  return `${fact.path} is ${formatValue(value)}`;
}

export function staleJudgement(fact: Fact, { until }: DatedValue, current: FactValue): Judgement {
  return {
    verdict: 'stale',
    fact: fact.path,
    until,
    reason: `That was the value${until ? ` until ${until}` : ''}; ${describe(fact, current)}.`,
  };
}

/** The facts that the words around a value bring to mind. */
function candidatesFor(
  { reading: { words }, layers }: Spot,
  mention: Mention | undefined,
  subject: Subject,
  index: FactIndex,
): Indexed[] {
  const found = new Set<Indexed>();
  const lists = [
    words,
    ...layers.flatMap(({ kind, readings }) => (kind === 'earlier' ? [] : readings.map((reading) => reading.words))),
  ];
  for (const list of lists) {
    list.forEach((word, at) => {
      for (const indexed of word.termOf ?? []) found.add(indexed);
      if (mention?.dimension !== 'count' && mention?.dimension !== 'number') return;
      for (const { tags } of index.nouns.at(list, at)) for (const indexed of tags) found.add(indexed);
    });
  }
  if (mention?.dimension === 'money' || mention?.dimension === 'number') {
    const owners = subject.entity && subject.entity !== '?' ? [subject.entity, 'brand'] : [...index.prices.keys()];
    for (const owner of owners) for (const indexed of index.prices.get(owner) ?? []) found.add(indexed);
  }
  return [...found];
}

/** Judges a quantity or a date. Nothing means that it is no claim about any fact. */
export function judgeMention(
  spot: Spot,
  mention: Mention,
  subject: Subject,
  framing: Framing,
  index: FactIndex,
  today: string,
): Judgement | undefined {
  const candidates = candidatesFor(spot, mention, subject, index).flatMap(
    (indexed): (Evidence & { fact: Fact; value: FactValue })[] => {
      const { fact } = indexed;
      const value = valueOn(fact, today)?.value;
      if (value === undefined || !(isComparable(mention, value) || agreement(mention, value) === 'equal')) return [];
      // Of a hundred plans' facts, those of plans that are not named can only be recognised by their value.
      const named =
        fact.about === subject.entity ||
        indexed.product.length > 0 ||
        meterOf(value) ||
        index.isOnlyOfItsKind(fact.about);
      if (!named && ![fact, ...fact.history].some((dated) => agreement(mention, dated.value))) return [];
      const evidence = evidenceFor(indexed, spot, subject, index);
      return evidence ? [{ ...evidence, fact, value }] : [];
    },
  );
  candidates.sort((a, b) => Number(b.level === 'sure') - Number(a.level === 'sure') || b.weight - a.weight);
  const [best, second] = candidates;
  if (!best) return undefined;

  // A value that is right for any fact it could well be is not called wrong.
  const rivals = best.level === 'sure' ? candidates.filter(({ weight }) => weight >= best.weight - 1) : candidates;
  for (const { fact, value, because, level } of rivals) {
    const agrees = agreement(mention, value);
    if (!agrees || (agrees === 'true' && (level !== 'sure' || framing !== 'assertion'))) continue;
    const exact = agrees === 'equal' && level === 'sure' && framing === 'assertion';
    return { verdict: 'valid', fact: fact.path, exact, reason: `${describe(fact, value)}, and ${because}.` };
  }
  if (framing !== 'assertion' || subject.owner === 'unclear') return undefined;
  for (const { fact, value, level, weight } of rivals) {
    const past = pastValues(fact, today).find(
      (old) => agreement(mention, old.value) === 'equal' && isComparable(mention, old.value),
    );
    if (past && (level === 'sure' || weight >= 1)) return staleJudgement(fact, past, value);
  }
  const tied = second?.level === 'sure' && second.weight === best.weight;
  const remote = distanceOf(mention, best.value) > (subject.anchor === undefined && !subject.near ? TOO_FAR : ABSURD);
  if (best.level !== 'sure' || tied || remote || !isComparable(mention, best.value)) return undefined;
  return {
    verdict: 'mismatch',
    fact: best.fact.path,
    reason: `${describe(best.fact, best.value)}, and ${best.because}.`,
  };
}
