import { expected } from './fail.js';

const DATE = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T([01]\d|2[0-3])(:[0-5]\d){1,2}(\.\d+)?(Z|[+-]\d\d(:?\d\d)?)?)?)?)?$/;
const DURATION = /^P(?!$)(\d+(\.\d+)?[YMWD])*(T(\d+(\.\d+)?[HMS])+)?$/;
const SPAN =
  /(\d+(?:\.\d+)?) ?(w(?:eek)?|d(?:ay)?|h(?:our|r)?|m(?:inute|in)?|s(?:econd|ec)?)(?:(?<=[a-z]{2})s)?(?![a-z])(?:,? and |,? )?/gy;
const SECONDS: Record<string, number> = { w: 604_800, d: 86_400, h: 3600, m: 60, s: 1 };

/** Checks an ISO 8601 date, which may stop at the year or go on to a time. */
export function isoDate(text: string, path: string): string {
  const [, year, month = '01', day = '01'] = DATE.exec(text) ?? [];
  // Date rolls 30 February over into March, so the day is read back.
  const real = year && new Date(`${year}-${month}-${day}`).getUTCDate() === +day;
  return real ? text : expected(path, 'a Date or an ISO 8601 date', text);
}

/** Turns “1 hour 30 minutes” into `PT1H30M`. An ISO 8601 duration is kept as written. */
export function isoDuration(text: string, path: string): string {
  if (DURATION.test(text)) return text;
  let total = 0;
  const unread = text
    .trim()
    .toLowerCase()
    .replace(SPAN, (_, amount: string, unit: string) => {
      total += +amount * (SECONDS[unit.charAt(0)] ?? 0);
      return '';
    });
  if (unread) expected(path, 'a duration such as “2 hours” or PT2H', text);
  total = Math.round(total);
  const count = (amount: number, unit: string): string => (amount >= 1 ? Math.floor(amount) + unit : '');
  const days = count(total / 86_400, 'D');
  const time = count((total / 3600) % 24, 'H') + count((total / 60) % 60, 'M') + count(total % 60, 'S');
  return `P${days}${time ? `T${time}` : days ? '' : 'T0S'}`;
}
