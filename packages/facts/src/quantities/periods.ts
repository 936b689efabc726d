import { amounts, readFigure } from './figure.js';
import * as lexicon from './lexicon.js';
import type { Reading } from './lexicon.js';
import type { Dimension } from './mention.js';
import { contentWord, unspacedNoun } from './nouns.js';
import { type Found, isDigit, isLetter, matchAt, pastSpace } from './phrases.js';
import { DURATIONS } from './units.js';

const MOST = 3;
const SLASH = / ?\/ ?/y;
const LETTER_PERIODS: Readonly<Record<string, string>> = { s: 'second', d: 'day', m: 'month', y: 'year' };
const A_HEAD = / an? (seat|user|head|person|member|license|licence)\b/y;
/** Notes on tax stand between a price and its period: "29 € HT par mois". */
const TAX = / (?:ht|ttc|netto|brutto|\+ ?(?:vat|iva|tax))\b| ?[(（]税[込抜別][)）]/y;

/** Reads what a quantity is per, from the words after it. */
export function perAfter(reading: Reading, at: number, dimension: Dimension): { per: string[]; to: number } {
  const per: string[] = [];
  let to = at;
  while (per.length < MOST) {
    const gap = per.length > 0 && reading.lower[to] === ',' ? 1 : (matchAt(TAX, reading.lower, to)?.[0].length ?? 0);
    const next = onePer(reading, to + gap, dimension, per);
    if (!next) break;
    per.push(next.value);
    to = next.to;
  }
  return { per, to };
}

function onePer(
  reading: Reading,
  at: number,
  dimension: Dimension,
  earlier: string[],
): Omit<Found<string>, 'from'> | undefined {
  const { lower } = reading;
  const slash = matchAt(SLASH, lower, at)?.[0];
  const word = lexicon.per.after(lower, at);
  if (slash ?? word) {
    const found = basis(reading, word?.to ?? at + (slash?.length ?? 0), Boolean(slash));
    // "10 GB / 5 users" lists two limits, and "$29 / $290" two prices.
    return slash && found && /^\d/.test(found.value) && dimension !== 'money' ? undefined : found;
  }
  if (earlier.some((key) => DURATIONS.has(key))) return undefined;
  const periodic = lexicon.periodic.after(lower, at);
  // After a comma it tells how one is billed, and in "20% annual discount" it belongs to the next word.
  if (periodic)
    return lower[at - 1] === ',' || (dimension === 'percent' && contentWord(lower, periodic.to)) ? undefined : periodic;
  const weak = lexicon.perPeriod.after(lower, at);
  if (!weak || (lexicon.and.after(lower, at) && earlier.length === 0)) return undefined;
  const period = periodAt(lower, weak.to);
  if (period) return lower[period.to] === '-' ? undefined : period;
  const head = dimension === 'money' ? matchAt(A_HEAD, lower, at) : null;
  return head?.[1] ? { value: head[1], to: at + head[0].length } : undefined;
}

function periodAt(lower: string, at: number): Found<string> | undefined {
  const word = lexicon.units.after(lower, at);
  return word && DURATIONS.has(word.value.unit) ? { ...word, value: word.value.unit } : undefined;
}

/** What follows "per": a period, a noun, or a number of either. */
function basis(reading: Reading, at: number, slash: boolean): Omit<Found<string>, 'from'> | undefined {
  const { lower } = reading;
  const from = pastSpace(lower, at);
  const figure = isDigit(lower, from) ? readFigure(reading, from) : undefined;
  const multiplier = figure ? undefined : lexicon.multipliers.after(lower, from);
  const amount = figure ? amounts(figure, 'count', reading).amount : (multiplier?.value ?? 1);
  const counted = figure?.to ?? multiplier?.to;
  const next = counted === undefined ? from : (lexicon.of.after(lower, counted)?.to ?? counted);
  const period = periodAt(lower, next);
  if (period && amount === 1) return period;
  const letter = slash && !isLetter(lower, next + 1) ? LETTER_PERIODS[lower.charAt(next)] : undefined;
  if (letter) return { value: letter, to: next + 1 };
  if (figure && (lexicon.signs.after(lower, next) ?? lexicon.currencies.after(lower, next))) return undefined;
  const noun = period ?? basisNoun(lower, next);
  if (!noun) return amount >= 100 && counted && !slash ? { value: String(amount), to: counted } : undefined;
  const name = lower.slice(noun.from, noun.to);
  return { value: amount === 1 ? name : `${String(amount)} ${name}`, to: noun.to };
}

function basisNoun(lower: string, at: number): { from: number; to: number } | undefined {
  if (lower.charCodeAt(pastSpace(lower, at)) >= 0x3000) {
    const counter = lexicon.counters.after(lower, at);
    return unspacedNoun(lower, counter?.to ?? at) ?? counter;
  }
  const first = contentWord(lower, lexicon.periodic.after(lower, at)?.to ?? at);
  let last = first;
  for (let count = 0; last && count < MOST && lexicon.modifiers.after(lower, last.from)?.to === last.to; count++) {
    last = contentWord(lower, last.to) ?? last;
  }
  return first && last && { from: first.from, to: last.to };
}

const REACH = 24;
const JAPANESE_BASIS =
  /(?:[1一] ?([ァ-ー一-鿿]{1,8}|[かヶカ]月)|([ァ-ー]{2,10})(?: ?1 ?[人名])?)(?:あたり|当たり|につき|ごとに?)、? ?$/;
const CHINESE_BASIS = /每[个個位名]?([一-鿿]{1,3}?) ?$/;

/**
 * Reads what a quantity is per from the words before it: "monatlich 29 €", "每位用户每月29美元". The start moves only over
 * words that touch the quantity, so that of "a monthly fee of $29" stays at the sign.
 */
export function perBefore({ lower }: Reading, at: number, floor: number): { per: string[]; from: number } {
  const per: string[] = [];
  let from = at;
  let cursor = at;
  for (let step = 0; step < 6 && cursor > floor; step++) {
    const found = onePerBefore(lower, cursor, per.length > 0);
    const passed = found ?? lexicon.fees.before(lower, cursor) ?? lexicon.boundsBefore.before(lower, cursor);
    const next =
      passed?.from ?? (/[:：]/.test(lower.charAt(cursor - 2)) && lower[cursor - 1] === ' ' ? cursor - 2 : -1);
    if (next < floor) break;
    if (found) per.unshift(found.value);
    if (found && cursor === from) from = next;
    cursor = next;
  }
  return { per, from };
}

function onePerBefore(lower: string, at: number, more: boolean): Found<string> | undefined {
  const periodic = lexicon.periodic.before(lower, at);
  // "3月" is March, "billed annually: $24" is no price a year, and in "1年間" the word is a duration.
  if (periodic)
    return /(?:[\dかヶカ个個今先来本] ?|billed |paid |pay )$/.test(
      lower.slice(Math.max(0, periodic.from - 7), periodic.from),
    )
      ? undefined
      : periodic;
  const unit = lexicon.units.before(lower, at);
  const lead = unit && DURATIONS.has(unit.value.unit) ? lexicon.per.before(lower, unit.from) : undefined;
  if (unit && lead) return { from: lead.from, to: unit.to, value: unit.value.unit };
  if (lower.charCodeAt(at - 1) < 0x3000 && lower.charCodeAt(at - 2) < 0x3000) return undefined;
  const near = lower.slice(Math.max(0, at - REACH), at);
  const match = JAPANESE_BASIS.exec(near) ?? CHINESE_BASIS.exec(near);
  const name = match?.[1] ?? match?.[2];
  if (!match || !name || lexicon.periodic.after(match[0], 0)) return undefined;
  if (!more && (lexicon.fees.before(lower, at) ?? lexicon.boundsBefore.before(lower, at))) return undefined;
  const period = periodAt(name, 0);
  return { from: at - match[0].length, to: at, value: period?.to === name.length ? period.value : name };
}
