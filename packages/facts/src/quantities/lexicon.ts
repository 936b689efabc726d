import { de } from './languages/de.js';
import { en } from './languages/en.js';
import { es } from './languages/es.js';
import { fr } from './languages/fr.js';
import { ja } from './languages/ja.js';
import { DOLLARS, type List, type Words } from './languages/words.js';
import { zh } from './languages/zh.js';
import type { Bound } from './mention.js';
import { Phrases } from './phrases.js';

/** A text under reading. Offsets are the same in each of its forms. */
export interface Reading {
  /** As `plain` gives it. */
  cased: string;
  lower: string;
  language: string;
}

export const LANGUAGES: ReadonlyMap<string, Words> = new Map(Object.entries({ en, de, fr, es, zh, ja }));

// prettier-ignore
const SIGNS: Readonly<Record<string, List>> = {
  [DOLLARS]: '$', USD: 'us$, $us, $ us, usd, usd$, usd $', CAD: 'c$, ca$, can$, $ca, $ ca', AUD: 'a$, au$', NZD: 'nz$',
  SGD: 's$', HKD: 'hk$', TWD: 'nt$', MXN: 'mx$', BRL: 'r$', EUR: '€, eur', GBP: '£, gbp', 'JPY CNY': '¥', JPY: 'jp¥',
  CNY: 'cn¥, rmb', INR: '₹, rs.', KRW: '₩', PLN: 'zł', TRY: '₺', ILS: '₪', RUB: '₽', UAH: '₴', NGN: '₦', PHP: '₱',
  'SEK NOK DKK': 'kr',
};

/** ISO 4217 codes, less those that are also names in technical prose, such as PHP. Only capitals count. */
const CODES =
  'CAD AUD NZD SGD HKD TWD MXN BRL ARS CLP COP JPY CNY INR KRW CHF SEK NOK DKK PLN CZK HUF ZAR AED ILS IDR THB';

export const split = (list: List | undefined): string[] => list?.split(', ') ?? [];

function keyed<T>(table: Readonly<Record<string, List>> | undefined, read: (key: string) => T): [string, T][] {
  return Object.entries(table ?? {}).flatMap(([key, list]) =>
    split(list).map((word): [string, T] => [word, read(key)]),
  );
}

// The language of a short text is often guessed wrongly, so the words of all languages are looked up together.
function merged<T>(pick: (words: Words, language: string) => [string, T][]): Phrases<T> {
  return new Phrases(() => [...LANGUAGES].flatMap(([language, words]) => pick(words, language)));
}

type ListName = { [K in keyof Words]-?: Words[K] extends List | undefined ? K : never }[keyof Words];

/** Phrases that stand for the language they belong to. */
function listed(name: ListName): Phrases<string> {
  return merged((words, language) => split(words[name]).map((word) => [word, language]));
}

const codes = (key: string): readonly string[] => key.split(' ');

export const numbers = new Map(
  [...LANGUAGES].map(([language, words]) => [language, new Phrases(() => keyed(words.numbers, Number))]),
);
export const multipliers = merged((words) => keyed(words.multipliers, Number));
export const idioms = merged((words) =>
  keyed(words.idioms, (key) => ({ amount: parseInt(key), unit: key.replace(/^\d+ /, '') })),
);
export const signs = new Phrases(() => keyed(SIGNS, codes));
export const isoCodes = new Phrases(() => codes(CODES).map((code) => [code, codes(code)]));
export const currencies = merged((words) => keyed(words.currencies, codes));
export const cents = merged((words) => keyed(words.cents, codes));
export const units = merged((words, language) => keyed(words.units, (unit) => ({ unit, language })));
export const periodic = merged((words) => keyed(words.periodic, String));
export const boundsBefore = merged((words) => keyed(words.boundsBefore, (key) => key as Bound));
export const boundsAfter = merged((words) => keyed(words.boundsAfter, (key) => key as Bound));
export const months = merged((words) =>
  (words.months ?? []).flatMap((list, index) => split(list).map((word): [string, number] => [word, index + 1])),
);
export const articles = listed('articles');
export const articleLeads = listed('articleLeads');
export const percent = listed('percent');
export const fees = listed('fees');
export const per = listed('per');
export const perPeriod = listed('perPeriod');
export const modifiers = listed('modifiers');
export const from = listed('from');
export const to = listed('to');
export const between = listed('between');
export const and = listed('and');
export const of = listed('of');
export const yearLeads = listed('yearLeads');
export const labels = listed('labels');
export const notAmounts = listed('notAmounts');
export const counters = listed('counters');
export const stops = listed('stops');

export const HAN_DIGITS = '〇一二三四五六七八九';
