import type { Document, Range } from '@answerwright/core';
import type { Replacement } from '@answerwright/core/internal';
import { persOf } from '../claims/compare.js';
import type { PlacedClaim } from '../claims/claims-in.js';
import { languageOf } from '../claims/cues/cues.js';
import { tokenize } from '../claims/tokens.js';
import type { Mention } from '../quantities/mention.js';
import { canonicalUnit, DURATIONS } from '../quantities/units.js';
import { formatValue } from '../record/format.js';
import { type FactValue, isDate, isQuantity } from '../record/model.js';

/** Characters that mean something in Markdown, MDX, HTML, YAML or JSON. */
const SYNTAX = /[<>&"'\\*_`[\]{}|#\n]|: /;

export const localeOf = ({ language }: Document): string => (/^(?!und)[a-z]{2,3}$/.test(language) ? language : 'en');

/** A short page's language is easily guessed wrongly, so the words of the sentence decide. */
export function languageOfClaim({ language }: Document, { sentence }: PlacedClaim): string {
  return languageOf(tokenize(sentence), language);
}

/** Whether a range of the source is just this text, with no markup that an edit would cut in two. */
export function isPlain({ source }: Document, { start, end }: Range, text: string): boolean {
  const written = source.text
    .slice(start, end)
    .replace(/&nbsp;|&#160;/g, ' ')
    .replace(/\\(?=[$/])/g, '');
  return written.replace(/\s+/g, ' ') === text.replace(/\s+/g, ' ');
}

/** Whether a mention has the unit of a value, and no other period. */
export function sharesUnit(mention: Mention, value: FactValue): boolean {
  if (mention.max !== undefined || !(isQuantity(value) || typeof value === 'number')) return false;
  const pers = persOf(value);
  if (mention.per.some((per) => (DURATIONS.has(per) || /\d/.test(per)) && !pers.includes(per))) return false;
  return !mention.unit || (isQuantity(value) && mention.unit === canonicalUnit(value.unit ?? ''));
}

/** An amount in the style of the figure that it replaces. */
function figureLike(written: string, amount: number, locale: string, money: boolean): string {
  const cents = money && (/[.,]\d\d$/.test(written) || !Number.isInteger(amount));
  return new Intl.NumberFormat(locale, {
    minimumFractionDigits: cents ? 2 : 0,
    maximumFractionDigits: 10,
    useGrouping: amount >= 10_000 || /\d\D\d{3}/.test(written),
  }).format(amount);
}

/** The smallest edit that makes a claim state a value, where there is a safe one. */
export function correctionOf(document: Document, claim: PlacedClaim, value: FactValue): Replacement | undefined {
  const { mention, figure, prose, start, end } = claim;
  const locale = document.metadata.language ? localeOf(document) : languageOfClaim(document, claim);
  const amount = isQuantity(value) ? value.amount : typeof value === 'number' ? value : undefined;
  const hyphenated = locale === 'en' && /\w-[a-z]+$/i.test(claim.text);
  if (mention && figure && amount !== undefined && sharesUnit(mention, value)) {
    const written = prose.text.slice(mention.figure.from, mention.figure.to);
    // "1 day" does not become "2 day".
    const inflects =
      (mention.dimension === 'duration' || mention.noun) && !hyphenated && (amount === 1) !== (mention.amount === 1);
    const text = figureLike(written, amount, locale, mention.dimension === 'money');
    if (written && !inflects) return isPlain(document, figure, written) ? { ...figure, text } : undefined;
  }
  let text =
    isDate(value) && /^[\d-]+$/.test(claim.text) ? value.slice(0, claim.text.length) : formatValue(value, locale);
  if (hyphenated && mention?.dimension === 'duration') text = text.replace(/^(\S+) (\w+?)s?$/, '$1-$2');
  return isPlain(document, claim, claim.text) && !SYNTAX.test(text) ? { start, end, text } : undefined;
}
