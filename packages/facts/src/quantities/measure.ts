import type { Figure } from './figure.js';
import * as lexicon from './lexicon.js';
import type { Reading } from './lexicon.js';
import type { Mention } from './mention.js';
import { spacedNoun, unspacedNoun } from './nouns.js';
import { type Found, isDigit, isLetter, matchAt, pastSpace } from './phrases.js';
import { SIZES } from './units.js';

/** What a figure measures, and where the words that say so end. */
export interface Measure extends Pick<Mention, 'dimension' | 'to' | 'currencies' | 'unit' | 'noun'> {
  /** A period between the figure and its noun: "10 million monthly events". */
  period?: string;
  cents?: boolean;
  /** Whether a Chinese or Japanese measure word follows the figure. */
  counter?: boolean;
  /** The language of a unit's word. */
  language?: string;
}

type Currency = Found<readonly string[]>;

export function currencyBefore({ lower, cased }: Reading, at: number): Currency | undefined {
  const sign = lexicon.signs.before(lower, at) ?? lexicon.isoCodes.before(cased, at);
  const code = sign && lower[sign.from] === '$' ? lexicon.isoCodes.before(cased, sign.from) : undefined;
  return code && sign ? { ...code, to: sign.to } : sign;
}

function currencyAfter({ lower, cased }: Reading, at: number): Currency | undefined {
  const sign = lexicon.signs.after(lower, at);
  // In "5 $10 credits" the sign belongs to the next figure.
  if (sign && isDigit(lower, sign.to)) return undefined;
  return lexicon.currencies.after(lower, at) ?? sign ?? lexicon.isoCodes.after(cased, at);
}

const NO_CENTS = /[,.][-–—]{1,2}(?![\da-z])/y;
const OCTETS = / ?([KMGT])o(?![A-Za-zÀ-ÿ])/y;
const OCTET_UNITS: Readonly<Record<string, string>> = { K: 'kilobyte', M: 'megabyte', G: 'gigabyte', T: 'terabyte' };
const LETTERS = /[sdj](?![a-z\d'])/y;
const LETTER_UNITS: Readonly<Record<string, string>> = { s: 'second', d: 'day', j: 'day' };

/** Reads the unit or the noun that follows a figure, from a place on. */
export function readMeasure(reading: Reading, figure: Figure, at: number, sign: Currency | undefined): Measure {
  const { lower } = reading;
  if (figure.euros) return { dimension: 'money', currencies: ['EUR'], to: at };
  const dashed = at + (matchAt(NO_CENTS, lower, at)?.[0].length ?? 0);
  const joined = lower[at] === '-' ? at + 1 : at;
  const of = figure.scale >= 1e6 || figure.value >= 1e6 ? lexicon.of.after(lower, at)?.to : undefined;
  const currency = currencyAfter(reading, of ?? Math.max(dashed, joined));
  if (sign) {
    // "$29 CAD" narrows the sign down.
    const narrows =
      currency?.value.some((code) => sign.value.includes(code)) && !isDigit(lower, pastSpace(lower, currency.to));
    return {
      dimension: 'money',
      currencies: narrows && currency ? currency.value : sign.value,
      to: narrows && currency ? currency.to : dashed,
    };
  }
  if (currency) return { dimension: 'money', currencies: currency.value, to: currency.to };
  const percent = lexicon.percent.after(lower, joined);
  if (percent) return { dimension: 'percent', to: percent.to };
  const cents = lexicon.cents.after(lower, joined);
  if (cents) return { dimension: 'money', currencies: cents.value, cents: true, to: cents.to };
  return readUnit(reading, figure, of ?? joined) ?? readCount(reading, of ?? joined) ?? { dimension: 'number', to: at };
}

function readUnit({ lower, cased, language }: Reading, figure: Figure, at: number): Measure | undefined {
  const octets = matchAt(OCTETS, cased, at);
  if (octets && (octets[1] !== 'T' || language !== 'en')) {
    return { dimension: 'size', unit: OCTET_UNITS[octets[1] ?? ''] ?? 'byte', to: at + octets[0].length };
  }
  const word = lexicon.units.after(lower, at);
  if (word) {
    const { unit } = word.value;
    const written = cased.slice(word.from, word.to);
    // English has its own "tag" and "an"; 十分 is "very", and 三分之一 a third.
    const falseFriend =
      written === 'tag' ||
      (written === 'an' && language !== 'fr' && figure.value !== 1) ||
      (written === '分' && (figure.spelled ?? language === 'zh')) ||
      written === '月';
    if (!falseFriend)
      return { dimension: SIZES.has(unit) ? 'size' : 'duration', unit, to: word.to, language: word.value.language };
  }
  // "30s" is a duration; "the 1990s", "404s" and "3D" are not.
  const letter = figure.spelled || figure.value > 365 ? undefined : matchAt(LETTERS, cased, at)?.[0];
  const unit = LETTER_UNITS[letter ?? ''];
  return unit && !isLetter(lower, at + 1) ? { dimension: 'duration', unit, to: at + 1 } : undefined;
}

/** Measure words that say by themselves what is counted. */
const PEOPLE = '人名席社';

function readCount(reading: Reading, at: number): Measure | undefined {
  const { lower } = reading;
  const counter = lexicon.counters.after(lower, at);
  if (counter) {
    const own = PEOPLE.includes(lower.charAt(counter.from)) ? { from: counter.from, to: counter.to } : undefined;
    const noun = unspacedNoun(lower, counter.to + (lower[counter.to] === 'の' ? 1 : 0)) ?? own;
    return noun
      ? { dimension: 'count', noun, to: noun.to, counter: true }
      : { dimension: 'number', to: counter.to, counter: true };
  }
  if (lower.charCodeAt(pastSpace(lower, at)) >= 0x3000) {
    // With no measure word, a decimal is a version: "3.5 之前".
    const noun = /\d\.\d\d?\+?$/.test(lower.slice(Math.max(0, at - 5), at)) ? undefined : unspacedNoun(lower, at);
    return noun && { dimension: 'count', noun, to: noun.to };
  }
  if (isLetter(lower, at) && isDigit(lower, at - 1)) return undefined;
  const period = lexicon.periodic.after(lower, at);
  const noun = spacedNoun(reading, period?.to ?? at);
  return noun && { dimension: 'count', noun, to: noun.to, ...(period && { period: period.value }) };
}
