import type { Mention } from '../quantities/mention.js';
import { canonicalUnit, DURATIONS, magnitudes } from '../quantities/units.js';
import { type FactValue, isQuantity, type Quantity } from '../record/model.js';
import { dimensionOf } from './fact-index.js';
import { stemOf } from './tokens.js';
import { synonymsOf } from './topics.js';

const quantityOf = (value: FactValue): Quantity | undefined =>
  isQuantity(value) ? value : typeof value === 'number' ? { amount: value } : undefined;

export const persOf = (value: FactValue): string[] => [quantityOf(value)?.per ?? []].flat().map(canonicalUnit);
/** What a price by use is charged for: the "event" of "per event", the "hour" of "per hour". */
export function meterOf(value: FactValue): string | undefined {
  const [per, another] = quantityOf(value)?.currency ? persOf(value) : [];
  return per && !another && !/^(?:month|year|seat|user)$/.test(per) ? per.split(' ').at(-1) : undefined;
}

const periodOf = (pers: readonly string[]): string | undefined => pers.find((per) => DURATIONS.has(per));
const keyOf = (noun: string): string =>
  stemOf((synonymsOf(noun.split(' ').at(-1) ?? '')[1] ?? noun.split(' ').at(-1) ?? '').toLowerCase());
/** The 1,000 of "per 1,000 events". */
const batchOf = (pers: readonly string[]): number =>
  pers.reduce((all, per) => all * (Number.parseFloat(per.replaceAll(',', '')) || 1), 1);

/** Whether a mention measures the same thing as a value, so that a different figure would contradict it. */
export function isComparable(mention: Mention, value: FactValue): boolean {
  const dimension = dimensionOf(value);
  if (dimension === 'date')
    return (
      mention.date !== undefined || (mention.dimension === 'number' && mention.amount > 1800 && mention.amount < 2100)
    );
  const quantity = quantityOf(value);
  if (!quantity || (mention.dimension !== dimension && mention.dimension !== 'number' && dimension !== 'number'))
    return false;
  if (mention.currencies && !mention.currencies.includes(quantity.currency ?? '')) return false;
  if (mention.unit && (mention.unit === 'business day') !== (canonicalUnit(quantity.unit ?? '') === 'business day'))
    return false;
  const pers = persOf(value);
  const [said, recorded] = [periodOf(mention.per), periodOf(pers)];
  if (said && said !== recorded && dimension !== 'percent') return false;
  // A price for each seat is not the price of the plan, but 10 GB for each account is still the storage.
  return (
    dimension !== 'money' || mention.per.every((per) => per === said || pers.some((own) => keyOf(own) === keyOf(per)))
  );
}

/** How far a mention is from a value, as a factor of at least 1. */
export function distanceOf(mention: Mention, value: FactValue): number {
  const quantity = quantityOf(value);
  if (!quantity || !mention.amount || !quantity.amount) return 1;
  const unit = canonicalUnit(quantity.unit ?? '');
  const ratio =
    (magnitudes(mention.amount, mention.unit ?? unit)[0] ?? 1) / (magnitudes(quantity.amount, unit)[0] ?? 1);
  const each = mention.per.length > 0 ? (ratio * batchOf(persOf(value))) / batchOf(mention.per) : ratio;
  return Math.max(each, 1 / each);
}

/** `equal` states the value; `true` only holds of it, as "over 300" does of 400. */
export function agreement(mention: Mention, value: FactValue): 'equal' | 'true' | undefined {
  if (dimensionOf(value) === 'date') {
    const [said, recorded] = [
      mention.date ?? String(mention.amount),
      typeof value === 'string' ? value : JSON.stringify(value),
    ];
    return said.startsWith(recorded) || recorded.startsWith(said) ? 'equal' : undefined;
  }
  const quantity = quantityOf(value);
  if (!quantity || !isComparable({ ...mention, per: [] }, value)) return undefined;
  const unit = canonicalUnit(quantity.unit ?? '');
  const pers = persOf(value);
  const [said, recorded] = [periodOf(mention.per), periodOf(pers)];
  if (said && !recorded && quantity.currency) return undefined;
  const period = said && recorded ? (DURATIONS.get(recorded) ?? 1) / (DURATIONS.get(said) ?? 1) : 1;
  const scale = period * (mention.per.length > 0 ? batchOf(pers) / batchOf(mention.per) : 1);
  const sizes = (amount: number | undefined): number[] =>
    amount === undefined ? [] : magnitudes(amount * scale, mention.unit ?? unit);
  const wanted = magnitudes(quantity.amount, unit);
  const stated = [...sizes(mention.amount), ...sizes(mention.otherAmount)];
  const some = (test: (figure: number, truth: number) => boolean, figures = stated): boolean =>
    figures.some((figure) => wanted.some((truth) => test(figure, truth)));

  if (mention.max !== undefined)
    return some((low, truth) => low <= truth) && some((high, truth) => high >= truth, sizes(mention.max))
      ? 'true'
      : undefined;
  if (some((figure, truth) => Math.abs(figure - truth) <= Math.abs(truth) * 1e-9)) return 'equal';
  const holds = {
    over: (figure: number, truth: number) => truth > figure,
    under: (figure: number, truth: number) => truth < figure,
    about: (figure: number, truth: number) => unit !== 'percent' && Math.abs(figure - truth) <= truth * 0.1,
  };
  const { bound } = mention;
  return bound && bound !== 'limit' && bound !== 'floor' && some(holds[bound]) ? 'true' : undefined;
}
