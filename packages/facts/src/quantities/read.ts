import { asYear, readDate } from './dates.js';
import { amounts, endOfDigits, exact, type Figure, readFigure } from './figure.js';
import * as lexicon from './lexicon.js';
import type { Reading } from './lexicon.js';
import { isAttached, isNoAmount, isVariable, pastLookalike, withoutAddresses } from './lookalikes.js';
import { currencyBefore, type Measure, readMeasure } from './measure.js';
import type { Bound, Mention } from './mention.js';
import { perAfter, perBefore } from './periods.js';
import { isDigit, isLetter, matchAt, pastSpace, plain } from './phrases.js';
import { joinRanges } from './ranges.js';
import { startPattern } from './starts.js';
import { DURATIONS } from './units.js';

/**
 * The quantities and dates of one paragraph, heading or cell, in order and without overlaps. `language` is a primary
 * subtag or `und`; it settles only what a figure's shape and its unit leave open.
 */
export function readQuantities(text: string, language: string): Mention[] {
  const starts = startPattern(language);
  let hit = matchAt(starts, text, 0);
  if (!hit) return [];
  const cased = withoutAddresses(plain(text));
  const reading = { cased, lower: cased.toLowerCase(), language };
  const mentions: Mention[] = [];
  while (hit) {
    const floor = mentions.at(-1)?.to ?? 0;
    const found = readAt(reading, hit.index, floor);
    if (typeof found !== 'number' && found.from >= floor) mentions.push(found);
    hit = matchAt(starts, text, Math.max(hit.index + 1, typeof found === 'number' ? found : found.to));
  }
  return joinRanges(reading, mentions).filter((mention) => !isStrayWord(reading, mention));
}

/** A mention, or else the place from which to look on. Nothing before `floor` is free to be read. */
function readAt(reading: Reading, at: number, floor: number): Mention | number {
  const { lower } = reading;
  const digit = isDigit(lower, at);
  if (!digit && isLetter(lower, at) && isLetter(lower, at - 1)) return at;
  const idiom = digit ? undefined : lexicon.idioms.after(lower, at);
  if (idiom) {
    const span = { from: at, to: idiom.to };
    return bounded(reading, { ...span, figure: span, dimension: 'duration', ...idiom.value, per: [] }, floor);
  }
  const from = digit && lower[at - 1] === '.' && /^[ $]?$/.test(lower.charAt(at - 2)) ? at - 1 : at;
  const before = digit ? currencyBefore(reading, from) : undefined;
  const sign = before && before.from >= floor ? before : undefined;
  if (digit && !sign) {
    const other =
      isAttached(reading, from) && !(floor > 0 && from === floor + 1)
        ? endOfDigits(lower, at)
        : (readDate(reading, at) ?? pastLookalike(reading, at));
    if (other !== undefined) return other;
  }
  const figure = readFigure(reading, from);
  if (!figure) return endOfDigits(lower, at);
  const plus = matchAt(PLUS, lower, figure.to)?.[0].length ?? 0;
  const measure = readMeasure(reading, figure, figure.to + plus, sign);
  if (
    sign &&
    isLetter(lower, measure.to) &&
    isDigit(lower, measure.to - 1) &&
    // A card's spans may run together: "$20per user".
    !(lexicon.periodic.after(lower, measure.to) ?? lexicon.per.after(lower, measure.to))
  )
    return measure.to;
  const year =
    measure.dimension === 'number' || measure.dimension === 'count' ? asYear(reading, figure, measure.noun) : undefined;
  if (year) return year;
  if (!sign && !opensRange(reading, figure, measure) && isNoAmount(reading, figure, measure)) return figure.to;
  if (matchAt(BASIS, lower, measure.to) && figure.value === 1) return figure.to;
  const mention = assemble(reading, figure, measure, sign?.from ?? from, floor);
  if (sign && mention.per.length === 0 && isVariable(reading, sign.from, measure.to)) return figure.to;
  return plus ? { ...mention, bound: 'over' } : bounded(reading, mention, floor);
}

const PLUS = /\+(?!\d)|[多余餘]/y;
/** "1ユーザーあたり" is what the next figure is per. */
const BASIS = /あたり|当たり|につき|ごと/y;

/** A number word by itself counts only as the lower end of a range: "two to three weeks". */
function opensRange({ lower }: Reading, figure: Figure, measure: Measure): boolean {
  if (!figure.spelled || figure.article || measure.dimension !== 'number') return false;
  return Boolean(lexicon.to.after(lower, figure.to) ?? lexicon.between.before(lower, figure.from));
}

function isStrayWord({ lower }: Reading, { dimension, from, to, figure }: Mention): boolean {
  return dimension === 'number' && !/[\d.]/.test(lower.charAt(figure.from)) && to - from < lower.length;
}

function assemble(reading: Reading, figure: Figure, measure: Measure, from: number, floor: number): Mention {
  const { dimension, currencies, unit, noun, period } = measure;
  const after = perAfter(reading, measure.to, dimension);
  const known = [...(period ? [period] : []), ...after.per];
  const rate = dimension === 'money' || dimension === 'count' || dimension === 'size' || measure.counter;
  const before = rate ? perBefore(reading, from, floor) : undefined;
  const leads = before && !(known.some(isPeriod) && before.per.some(isPeriod)) ? before : undefined;
  const read = amounts(figure, dimension, reading);
  return {
    from: leads?.from ?? from,
    to: after.to,
    dimension,
    figure: { from: figure.from, to: figure.to },
    ...(measure.cents ? { amount: exact(read.amount / 100) } : read),
    ...(currencies && { currencies: likeliestFirst(currencies, reading.language) }),
    ...(unit && { unit }),
    ...(noun && { noun }),
    per: [...new Set([...(leads?.per ?? []), ...known])],
  };
}

/** On a Chinese page, ¥ is the yuan. */
function likeliestFirst(codes: readonly string[], language: string): readonly string[] {
  return language === 'zh' && codes.includes('CNY') ? [...new Set(['CNY', ...codes])] : codes;
}

const isPeriod = (per: string): boolean => DURATIONS.has(per);

function bounded({ lower }: Reading, mention: Mention, floor: number): Mention {
  const before = lexicon.boundsBefore.before(lower, mention.from);
  const after = lexicon.boundsAfter.after(lower, mention.to)?.value;
  const open =
    lower[mention.to] === '+'
      ? 'over'
      : lower[mention.to] === '~' && !isDigit(lower, pastSpace(lower, mention.to + 1))
        ? 'floor'
        : undefined;
  const bound: Bound | undefined = (before && before.from >= floor ? before.value : undefined) ?? after ?? open;
  return bound ? { ...mention, bound } : mention;
}
