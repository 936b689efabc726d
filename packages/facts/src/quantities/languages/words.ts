import type { Bound } from '../mention.js';

/** Phrases in lower case, parted by commas. */
export type List = string;

/** How one language writes quantities. A field that a language has no use for is left out. */
export interface Words {
  /** The mark that groups thousands. Spanish has none here, since Spain and Mexico differ. */
  groups?: ',' | '.';
  /** Whether a point or a comma parts the decimals. */
  decimals?: ',' | '.';
  numbers?: Readonly<Record<number, List>>;
  multipliers: Readonly<Record<number, List>>;
  /** "A" as in "a month". It is a number only before a duration or a multiplier. */
  articles?: List;
  /** Words after which "a month" is an amount of time and not a period. */
  articleLeads?: List;
  /** Durations that hold their own number, by amount and unit. */
  idioms?: Readonly<Record<`${number} ${string}`, List>>;
  /** By the ISO codes that a word may stand for, parted by spaces. */
  currencies: Readonly<Record<string, List>>;
  /** Hundredths of a currency, keyed alike. */
  cents?: Readonly<Record<string, List>>;
  percent?: List;
  /** By key of `DURATIONS` or `SIZES`. */
  units: Readonly<Record<string, List>>;
  /** "Monthly", by key of `DURATIONS`. */
  periodic: Readonly<Record<string, List>>;
  /** Words between "monthly" and the figure that it governs. */
  fees?: List;
  /** Words that lead to whatever a quantity is per. */
  per?: List;
  /** Words that mean "per" only before a period. */
  perPeriod?: List;
  /** Words that go before a noun and are not the noun: "per active user". */
  modifiers?: List;
  boundsBefore: Readonly<Partial<Record<Bound, List>>>;
  boundsAfter?: Readonly<Partial<Record<Bound, List>>>;
  from?: List;
  to: List;
  between?: List;
  and?: List;
  /** "Of" as in "10 millions d'événements". */
  of?: List;
  /** From January on. */
  months?: readonly List[];
  /** Words that make a bare year a date. */
  yearLeads?: List;
  /** Words after which a number is a name: "step 3", "version 2". */
  labels?: List;
  /** Words after a number that make it a rank or a time of day. */
  notAmounts?: List;
  /** Measure words, which stand between a figure and its noun. */
  counters?: List;
  /** Function words and common verbs, which end a noun. */
  stops: List;
}

export const DOLLARS = 'USD CAD AUD NZD SGD HKD MXN TWD ARS CLP COP';
export const PESOS = 'MXN ARS CLP COP PHP';
export const CENTS = 'USD EUR CAD AUD NZD SGD';
