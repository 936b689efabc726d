import type { Span } from '@answerwright/core/internal';
import * as lexicon from './lexicon.js';
import type { Reading } from './lexicon.js';
import type { Dimension, Mention } from './mention.js';
import { isDigit, isLetter, matchAt } from './phrases.js';

/** A number with its multiplier, before anything is known of its unit. */
export interface Figure extends Span {
  /** Before the multiplier. Where `mark` is set, the reading as a decimal. */
  value: number;
  scale: number;
  /** The one mark of a figure such as "1,299", which may group thousands or part decimals. */
  mark?: string;
  /** The language of a number that is spelled out. */
  spelled?: string;
  /** "A" or "one" in Chinese, which is more often an article than a number. */
  article?: boolean;
  /** Whether the euro's sign stands for the decimal mark, as in "9€99". */
  euros?: boolean;
}

const DIGITS = /\d+(?:[.,']\d+)*|\.\d+/y;
const SPACED = /[1-9]\d{0,2}(?: \d{3}(?!\d)){1,4}(?:[.,]\d+)?/y;
const SURELY_SPACED = /\d+ (?:0|\d{3}(?:,\d| ?€| \d{3}))/y;
const GROUPED = /^([1-9]\d{0,2}([,.' ])(?:\d{2,3}\2){0,5}\d{3})(?:(?!\2)[.,](\d+))?$/;
const SUFFIX = /(?:[kKM]|MM|m|B|b)(?![A-Za-z\d])| [kKM](?=[ €$]|$)/y;
const SUFFIXES: Readonly<Record<string, number>> = { k: 1e3, m: 1e6, mm: 1e6, b: 1e9 };
const HAN = new RegExp(`[${lexicon.HAN_DIGITS}两兩十百千][${lexicon.HAN_DIGITS}两兩十百千万萬零]{0,11}`, 'y');
const HAN_POWERS: Readonly<Record<string, number>> = { 十: 10, 百: 100, 千: 1000 };
const AFTER_MYRIAD = /(\d{1,4}|\d,\d{3})([万千]?)(?![\d.,])/y;
const EUROS_AND_CENTS = /\d{1,4}€\d\d(?![\d€]|[.,]\d)/y;
const LONGEST = 24;

/** Reads the number that starts at a place, in digits or in words. */
export function readFigure(reading: Reading, at: number): Figure | undefined {
  const { lower } = reading;
  if (isDigit(lower, at) || lower[at] === '.') {
    const figure = inDigits(reading, at);
    return figure && multiplied(reading, figure);
  }
  return isLetter(lower, at) ? inWords(reading, at) : inHan(lower, at);
}

/** The place after a run of digits and marks, whether or not it is a number. */
export function endOfDigits(text: string, at: number): number {
  return at + (matchAt(DIGITS, text, at)?.[0].length ?? 1);
}

function inDigits({ lower, language }: Reading, from: number): Figure | undefined {
  const euros = matchAt(EUROS_AND_CENTS, lower, from)?.[0];
  if (euros) return { from, to: from + euros.length, value: Number(euros.replace('€', '.')), scale: 1, euros: true };
  const spaced = language !== 'en' || matchAt(SURELY_SPACED, lower, from) ? matchAt(SPACED, lower, from) : null;
  const written = (spaced ?? matchAt(DIGITS, lower, from))?.[0];
  if (!written || written.length > LONGEST || /^0\d/.test(written)) return undefined;
  const figure = { from, to: from + written.length, scale: 1 };
  const [, whole, mark, decimals] = GROUPED.exec(written) ?? [];
  if (/^(?:\d*[.,])?\d+$/.test(written))
    return { ...figure, value: Number(written.replace(',', '.')), ...(mark && { mark }) };
  return whole ? { ...figure, value: Number(`${whole.replace(/\D/g, '')}.${decimals ?? '0'}`) } : undefined;
}

function multiplied({ cased, lower }: Reading, figure: Figure): Figure {
  const word = lexicon.multipliers.after(lower, figure.to);
  if (word) {
    // "1万2000" is 12,000.
    const rest = isLetter(lower, word.from) ? null : matchAt(AFTER_MYRIAD, lower, word.to);
    const extra = Number(rest?.[1]?.replace(',', '') ?? 0) * (rest?.[2] === '万' ? 1e4 : rest?.[2] ? 1e3 : 1);
    return {
      ...figure,
      value: figure.value + extra / word.value,
      scale: word.value,
      to: word.to + (rest?.[0].length ?? 0),
    };
  }
  const suffix = matchAt(SUFFIX, cased, figure.to)?.[0];
  return suffix
    ? { ...figure, scale: SUFFIXES[suffix.trim().toLowerCase()] ?? 1, to: figure.to + suffix.length }
    : figure;
}

const GERMAN_ADJECTIVE = /[a-zäöüß]{3,14}?(?=tägig|wöchig|monatig|jährig|stündig)/y;

function inWords(reading: Reading, from: number): Figure | undefined {
  const { lower } = reading;
  const compound = matchAt(GERMAN_ADJECTIVE, lower, from)?.[0];
  const text = compound ? lower.slice(from, from + compound.length) : lower;
  for (const spelled of [reading.language, ...lexicon.LANGUAGES.keys()]) {
    const first = lexicon.numbers.get(spelled)?.after(text, compound ? 0 : from);
    if (!first) continue;
    const figure = { from, to: from + first.to - first.from, value: first.value, scale: 1, spelled };
    return compound ? figure : continued(lower, figure, spelled);
  }
  const article = lexicon.articles.after(lower, from);
  if (!article) return undefined;
  const figure = continued(lower, { from, to: article.to, value: 1, scale: 1, spelled: article.value }, '');
  if (figure.to === article.to) return { ...figure, article: true };
  return lower.endsWith('half ', from) ? { ...figure, from: from - 'half '.length, value: figure.value / 2 } : figure;
}

const FRENCH_HUNDRED = /[ -]cents?\b/y;
const JOINT = /-| and | et | y | /y;

/** Takes in the rest of "twenty-nine" or "two hundred and fifty thousand". */
function continued(lower: string, first: Figure, language: string): Figure {
  const figure = { ...first };
  for (let last = first.value; ;) {
    // In French, "deux cents" is 200.
    const hundred = language === 'fr' ? matchAt(FRENCH_HUNDRED, lower, figure.to)?.[0] : undefined;
    const multiplier = hundred
      ? { value: 100, to: figure.to + hundred.length }
      : lexicon.multipliers.after(lower, figure.to);
    if (multiplier && multiplier.value > last) {
      figure.value *= last = multiplier.value;
      figure.to = multiplier.to;
      continue;
    }
    const joint = matchAt(JOINT, lower, figure.to)?.[0];
    const next = joint && lexicon.numbers.get(language)?.after(lower, figure.to + joint.length);
    // French counts on by twenties: "soixante-douze", "quatre-vingt-dix".
    const step = language === 'fr' && (last === 60 || last === 80) ? 20 : 10;
    const tens = (last >= 20 || (language === 'fr' && last === 10)) && last % 10 === 0;
    const room = last >= 100 ? 100 : tens && joint !== ' and ' ? step : 0;
    if (!next || next.value >= room) return figure;
    figure.value += last = next.value;
    figure.to = next.to;
  }
}

function inHan(lower: string, from: number): Figure | undefined {
  const written = matchAt(HAN, lower, from)?.[0];
  if (!written) return undefined;
  let total = 0;
  let digit = 0;
  for (const char of written) {
    const power = HAN_POWERS[char];
    if (power) [total, digit] = [total + (digit || 1) * power, 0];
    else if ('万萬'.includes(char)) [total, digit] = [(total + digit) * 1e4, 0];
    // Two digits in a row are a guess ("两三天") or a year.
    else if (digit) return undefined;
    else digit = '两兩'.includes(char) ? 2 : Math.max(0, lexicon.HAN_DIGITS.indexOf(char));
  }
  // A last digit takes the next place down: 一万五 is 15,000, and 两百五 250.
  const before = written.at(-2) ?? '';
  digit *= /[万萬]/.test(before) ? 1000 : (HAN_POWERS[before] ?? 10) / 10;
  return { from, to: from + written.length, value: total + digit, scale: 1, spelled: 'zh', article: written === '一' };
}

/** The amount of a figure, and its other reading where neither its shape, its unit nor the language settles it. */
export function amounts(
  figure: Figure,
  dimension: Dimension,
  { language, lower }: Reading,
): Pick<Mention, 'amount' | 'otherAmount'> {
  const decimal = exact(figure.value * figure.scale);
  if (!figure.mark || dimension === 'percent') return { amount: decimal };
  const grouped = exact(decimal * 1000);
  const words = lexicon.LANGUAGES.get(language);
  if (words?.groups === figure.mark) return { amount: grouped };
  // Things are counted whole, and few prices have three decimals, other than rates in dollars.
  const rate = figure.mark === '.' && lower[figure.from - 1] === '$' && language !== 'es';
  const whole = figure.scale === 1 && (dimension === 'count' || (dimension === 'money' && !rate));
  const groups = whole || (figure.scale === 1 && !words?.decimals && (figure.mark === ',' || language === 'es'));
  return groups ? { amount: grouped, otherAmount: decimal } : { amount: decimal, otherAmount: grouped };
}

/** Without the noise of binary fractions: 1.1 million is 1100000. */
export function exact(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}
