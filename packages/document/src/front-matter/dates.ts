const ISO =
  /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?:(?:T|\s+)(\d{1,2}):(\d{2})(?::(\d{2})(?:[.,]\d+)?)?(?:\s*([ap]m))?(?:\s*(?:Z|UTC|GMT))?(?:\s*([+-])(\d{1,2}):?(\d{2})?)?(?:\s+[A-Z]{2,5})?)?$/i;

let months: Map<string, number> | undefined;

/** The number of a month's name or abbreviation in English, German, French or Spanish. */
export function monthOf(word: string): number | undefined {
  if (!months) {
    months = new Map([['sept', 9]]);
    for (const locale of ['es', 'fr', 'de', 'en']) {
      for (const style of ['short', 'long'] as const) {
        const names = new Intl.DateTimeFormat(locale, { month: style, timeZone: 'UTC' });
        for (let month = 1; month <= 12; month++) {
          months.set(
            names
              .format(Date.UTC(2001, month - 1))
              .toLowerCase()
              .replace('.', ''),
            month,
          );
        }
      }
    }
  }
  return months.get(word.toLowerCase());
}

/**
 * Reads a date as people write it in front matter. A time with no zone is UTC, so that every machine agrees.
 * `03/04/2026` could be either of two days and gives nothing.
 */
export function parseDate(value: unknown): Date | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value;
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const text = String(value).trim();
  if (/^\d{10}(?:\d{3})?$/.test(text)) return new Date(Number(text.padEnd(13, '0')));

  const iso = ISO.exec(text);
  if (iso) {
    const part = (index: number): number => Number(iso[index] ?? 0);
    const day = calendarDay(part(1), part(2), part(3));
    const hour = iso[7] ? (part(4) % 12) + (/p/i.test(iso[7]) ? 12 : 0) : part(4);
    const offset = (iso[8] === '-' ? -1 : 1) * (part(9) * 60 + part(10));
    return day && new Date(day.getTime() + ((hour * 60 + part(5) - offset) * 60 + part(6)) * 1000);
  }
  const yearFirst = /^(\d{4})(?:(\d\d)(\d\d)$|-(\d\d)$|\s*年\s*(\d{1,2})\s*月(?:\s*(\d{1,2}))?)/.exec(text);
  if (yearFirst) {
    const [year = 0, month = 0, day = 1] = yearFirst.slice(1).filter(Boolean).map(Number);
    return calendarDay(year, month, day);
  }
  const yearLast = /^(\d{1,2})([./-])\s?(\d{1,2})\2\s?(\d{4})\b/.exec(text);
  if (yearLast) {
    const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), Number(yearLast[4])];
    if (yearLast[2] === '.' || first > 12 || first === second) return calendarDay(year, second, first);
    return second > 12 ? calendarDay(year, first, second) : undefined;
  }
  return text.length > 80 ? undefined : namedMonthDate(text);
}

function namedMonthDate(text: string): Date | undefined {
  const date = text.replace(/\d{1,2}:\d\d(?::\d\d)?|\s[+-]\d{4}\b|GMT[+-]\d+/g, ' ');
  const month = (date.match(/\p{L}{3,}/gu) ?? []).map(monthOf).findLast(Boolean);
  const numbers = date.match(/\d+/g) ?? [];
  const year = numbers.find((number) => number.length === 4);
  const day = numbers.find((number) => number.length <= 2) ?? 1;
  return month && year ? calendarDay(Number(year), month, Number(day)) : undefined;
}

function calendarDay(year: number, month: number, day: number): Date | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day && year >= 1000 ? date : undefined;
}
