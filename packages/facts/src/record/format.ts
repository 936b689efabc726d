import { canonicalUnit, DURATIONS, SIZES } from '../quantities/units.js';
import { type FactValue, isDate, isList, isQuantity, type Quantity } from './model.js';

/** "Yes", "no", and the pattern for "a per b", where `Intl` has none that takes any noun. */
const WORDS: Record<string, [string, string, string]> = {
  en: ['yes', 'no', ' per '],
  de: ['ja', 'nein', ' pro '],
  fr: ['oui', 'non', ' par '],
  es: ['sí', 'no', ' por '],
  zh: ['是', '否', '/'],
  ja: ['はい', 'いいえ', '/'],
};
const DIGITS = { maximumFractionDigits: 10 };

const formats = new Map<string, Intl.NumberFormat>();

/** Making a formatter takes far longer than using it. */
function numberFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = locale + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(locale, options);
  formats.set(key, format);
  return format;
}

/** `Intl` would write GiB as GB. */
const isBinary = (written: string): boolean => /^[kmgtp]ib$/i.test(written);
const isIntlUnit = (unit: string): boolean =>
  SIZES.has(unit) || (DURATIONS.has(unit) && !['business day', 'quarter'].includes(unit));

/** The record's nouns are in its own language, so only English ones are made plural. */
function plural(noun: string, amount: number, language: string): string {
  if (amount === 1 || language !== 'en' || !/[a-z]$/i.test(noun) || /[^s]s$|^(?:people|staff|data)$/.test(noun))
    return noun;
  if (noun === 'person') return 'people';
  return /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : /(?:ss|x|[cs]h)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

function unitName(written: string, locale: string): string {
  const unit = canonicalUnit(written);
  if (!isIntlUnit(unit) || isBinary(written)) return written;
  const parts = numberFormat(locale, {
    style: 'unit',
    unit,
    unitDisplay: SIZES.has(unit) ? 'short' : 'long',
  }).formatToParts(1);
  return parts.find(({ type }) => type === 'unit')?.value.replace(/^[か个]/, '') ?? written;
}

function formatAmount({ amount, currency, unit: written }: Quantity, locale: string, language: string): string {
  const format = (options: Intl.NumberFormatOptions, number = amount): string =>
    numberFormat(locale, { ...DIGITS, ...options }).format(number);
  if (currency)
    return format({ style: 'currency', currency, ...(Number.isInteger(amount) ? { minimumFractionDigits: 0 } : {}) });
  if (!written) return format({});
  const unit = canonicalUnit(written);
  if (unit === 'percent') return format({ style: 'unit', unit });
  if (!isIntlUnit(unit) || isBinary(written))
    return `${format({})} ${SIZES.has(unit) ? written : plural(written, amount, language)}`;
  return format({ style: 'unit', unit, unitDisplay: SIZES.get(unit) ? 'short' : 'long' });
}

/** A value as people write it. */
export function formatValue(value: FactValue, locale = 'en'): string {
  const language = locale.split('-', 1)[0]?.toLowerCase() ?? 'en';
  const [yes, no, per] = WORDS[language] ?? ['✓', '✗', '/'];
  if (isQuantity(value)) {
    return [
      formatAmount(value, locale, language),
      ...[value.per ?? []].flat().map((unit) => unitName(unit, locale)),
    ].join(per);
  }
  if (isList(value)) return new Intl.ListFormat(locale).format(value);
  if (typeof value === 'boolean') return value ? yes : no;
  // A year takes no separator.
  if (typeof value === 'number')
    return numberFormat(locale, { ...DIGITS, useGrouping: Math.abs(value) >= 10_000 }).format(value);
  return isDate(value) ? formatDate(value, locale) : value;
}

function formatDate(value: string, locale: string): string {
  const parts = {
    year: 'numeric',
    month: 'long',
    day: value.length > 7 ? 'numeric' : undefined,
    timeZone: 'UTC',
  } as const;
  return new Intl.DateTimeFormat(locale, parts).format(new Date(value));
}
