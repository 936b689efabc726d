import type { Span } from '@answerwright/core/internal';
import * as lexicon from './lexicon.js';
import type { Reading } from './lexicon.js';
import type { Mention } from './mention.js';
import { isLetter, matchAt } from './phrases.js';

const YEAR = '((?:1[6-9]|2[01])\\d\\d)(?!\\d|[.,]\\d)';
const YEAR_FIRST = new RegExp(`((?:19|2[01])\\d\\d)([-/.])(\\d\\d?)\\2(\\d\\d?)(?!\\d|\\.\\d)`, 'y');
const YEAR_LAST = new RegExp(`(\\d\\d?)([-/.])(\\d\\d?)\\2${YEAR}`, 'y');
const HAN_DATE = /(?:(\d{4}) ?年(?![間间])(?: ?(\d\d?) ?月(?: ?(\d\d?) ?[日号])?)?|\d\d? ?月(?: ?\d\d? ?[日号])?)/y;
const DAY = /(\d\d?)(?:st|nd|rd|th|er|º|\.)?(?![\da-z])(?: of| de)?/y;
const THEN_YEAR = new RegExp(`\\.?,? (?:del? )?${YEAR}`, 'y');
const BARE_YEAR = new RegExp(YEAR, 'y');

/** Reads the date whose first digit is at a place. A day without a year is no mention, and gives the place after it. */
export function readDate(reading: Reading, at: number): Mention | number | undefined {
  const { lower, language } = reading;
  const iso = matchAt(YEAR_FIRST, lower, at);
  if (iso) return date(at, at + iso[0].length, iso[1], iso[3], iso[4]);
  const numeric = matchAt(YEAR_LAST, lower, at);
  if (numeric) {
    const [written, first, mark, second, year] = numeric;
    const to = at + written.length;
    const dayFirst = Number(first) > 12 || first === second || mark === '.' || ['de', 'fr', 'es'].includes(language);
    if (Number(second) > 12) return date(at, to, year, first, second);
    // In English, 3/4/2026 is in March or in April, so only its year is known.
    return dayFirst ? date(at, to, year, second, first) : date(at, to, year);
  }
  const han = matchAt(HAN_DATE, lower, at);
  if (han) return han[1] ? date(at, at + han[0].length, han[1], han[2], han[3]) : at + han[0].length;
  return withMonthName(reading, at);
}

function withMonthName({ lower, cased }: Reading, at: number): Mention | number | undefined {
  const day = matchAt(DAY, lower, at);
  const afterDay = at + (day?.[0].length ?? 0);
  const following = day && lexicon.months.after(lower, afterDay);
  const month =
    following ??
    lexicon.months.before(
      lower,
      at - (/(?:\.| del?| of|,) $/.exec(lower.slice(Math.max(0, at - 5), at))?.[0].length ?? 0),
    );
  if (!month || (cased.startsWith('may', month.from) && !isLetter(lower, month.from + 3))) return undefined;
  const from = Math.min(at, month.from);
  if (!day) {
    const year = matchAt(BARE_YEAR, lower, at);
    return year ? date(from, at + 4, year[1], month.value) : undefined;
  }
  const to = following ? month.to : afterDay;
  const year = matchAt(THEN_YEAR, lower, to);
  if (year) return date(from, to + year[0].length, year[1], month.value, day[1]);
  // "In March, 20 teams joined" holds a count.
  return following || (month.to === at - 1 && !lexicon.percent.after(lower, to)) ? to : undefined;
}

/** A bare year as a date, where a word such as "since" leads to it. */
export function asYear({ lower }: Reading, { from, to }: Span, noun: Span | undefined): Mention | undefined {
  if (to - from !== 4 || !matchAt(BARE_YEAR, lower, from)) return undefined;
  const lead = lexicon.yearLeads.before(lower, lower[from - 1] === '-' ? from - 1 : from);
  // "From 2000 events" and "after 2000 requests" count things; "in 2019 Tidewater opened" does not.
  const counts = noun && lower[noun.to - 1] === 's' && !/^(?:in|since|en)$/.test(lower.slice(lead?.from, lead?.to));
  return lead && !counts
    ? {
        from,
        to,
        figure: { from, to },
        dimension: 'date',
        amount: Number(lower.slice(from, to)),
        per: [],
        date: lower.slice(from, to),
      }
    : undefined;
}

function date(from: number, to: number, year = '', month?: string | number, day?: string): Mention | number {
  const days = new Date(Date.UTC(Number(year), Number(month ?? 1), 0)).getUTCDate();
  const within = (part: string | number | undefined, max: number): boolean =>
    Number(part ?? 1) >= 1 && Number(part ?? 1) <= max;
  if (!within(month, 12) || !within(day, days)) return to;
  const parts = [year, month, day].flatMap((part) => (part === undefined ? [] : String(part).padStart(2, '0')));
  return { from, to, dimension: 'date', figure: { from, to }, amount: Number(year), per: [], date: parts.join('-') };
}
