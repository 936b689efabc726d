import { excerpt } from '@answerwright/core/internal';
import { RowError } from './fields.js';

export type DateOrder = 'day-first' | 'month-first';
type Day = [year: number, month: number, day: number];

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT)? ?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.]?)(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const NAMED =
  /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[ -]([a-z]{3,})\.?|([a-z]{3,})\.? (\d\d?)(?:st|nd|rd|th)?),?[ -](\d{4}|\d\d)$/i;
/** Spreadsheets count days from 30 December 1899. */
const SERIAL_OF_1970 = 25_569;

const fullYear = (year: string): number => Number(year) + (year.length === 2 ? 2000 : 0);

/** The order of day and month in a file's dates, if some such as 25/03/2026 show it and none says otherwise. */
export function orderOf(dates: readonly unknown[]): DateOrder | undefined {
  const orders = new Set<DateOrder>();
  for (const date of dates) {
    const [, first, , second] = (typeof date === 'string' && YEAR_LAST.exec(date.trim())) || [];
    if (Number(first) > 12) orders.add('day-first');
    if (Number(second) > 12) orders.add('month-first');
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

function dayIn(text: string, known: DateOrder | undefined): Day | undefined {
  const iso = YEAR_FIRST.exec(text);
  if (iso && (iso[2] || text.length === 8)) return [Number(iso[1]), Number(iso[3]), Number(iso[4])];
  const named = NAMED.exec(text.replace(WEEKDAY, ''));
  if (named) {
    const month = MONTHS.findIndex((name) => name.startsWith((named[2] ?? named[3] ?? '').toLowerCase()));
    return [fullYear(named[5] ?? ''), month + 1, Number(named[1] ?? named[4])];
  }
  const [whole, first, separator, second, year = ''] = YEAR_LAST.exec(text) ?? [];
  // 26-03-01 could have its year at either end.
  if (whole !== text || (separator === '-' && year.length === 2)) return undefined;
  const order = orderOf([text]) ?? known ?? (separator === '.' ? 'day-first' : undefined);
  const [a, b] = [Number(first), Number(second)];
  if (!order && a !== b)
    throw new RowError(`The date “${text}” could have the day or the month first. Write it as year-month-day.`);
  return order === 'month-first' ? [fullYear(year), a, b] : [fullYear(year), b, a];
}

function momentOf(text: string, order: DateOrder | undefined): number | undefined {
  if (/^\d{5}(?:[.,]\d+)?$/.test(text))
    return Math.round((Number(text.replace(',', '.')) - SERIAL_OF_1970) * 86_400) * 1000;
  if (/^\d{10}(?:\.\d+)?$/.test(text)) return Math.round(Number(text) * 1000);
  if (/^\d{13}$/.test(text)) return Number(text);

  const time = TIME.exec(text);
  const found = dayIn(text.slice(0, time?.index), order);
  if (!found) return undefined;
  const [year, month, day] = found;
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) return undefined;
  const [, hh = 0, mm = 0, ss = 0, fraction = '', half, sign, zoneHours = 0, zoneMinutes = 0] = time ?? [];
  if (Number(hh) > (half ? 12 : 23) || Number(mm) > 59 || Number(ss) > 59 || Number(zoneHours) > 14) return undefined;
  const hours = half ? (Number(hh) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hh);
  const offset = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === '-' ? -1 : 1);
  return midnight.setUTCHours(hours, Number(mm) - offset, Number(ss), Number(fraction.padEnd(3, '0').slice(0, 3)));
}

/** A date as ISO 8601. One with no zone is in UTC, so that a file reads the same on every machine. */
export function readDate(written: string, order: DateOrder | undefined): string {
  const moment = written.length < 60 ? momentOf(written.replace(/\s+/g, ' '), order) : undefined;
  // A number outside these years is no date, whatever it would convert to.
  if (moment === undefined || moment < Date.UTC(2000, 0) || moment >= Date.UTC(2100, 0))
    throw new RowError(`“${excerpt(written)}” is not a date. Write it as 2026-03-01 or 2026-03-01T09:30:00Z.`);
  return new Date(moment).toISOString();
}
