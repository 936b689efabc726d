import type { MonitorReport } from './model.js';

export type Period = MonitorReport['period'];

const DAY = 86_400_000;

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY;

const shifted = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);

export function periodFor(first: string, last: string): Period {
  const days = daysBetween(first, last);
  return days < 31 ? 'day' : days < 366 ? 'week' : 'month';
}

/** The first day of the period that holds a day. */
export function startOf(day: string, period: Period): string {
  if (period === 'month') return `${day.slice(0, 8)}01`;
  return period === 'week' ? shifted(day, -((new Date(day).getUTCDay() + 6) % 7)) : day;
}

/** The first day of each period from one day's to another's. */
export function startsOf(first: string, last: string, period: Period): string[] {
  const step = { day: 1, week: 7, month: 31 }[period];
  const starts: string[] = [];
  for (let day = startOf(first, period); day <= last; day = startOf(shifted(day, step), period)) starts.push(day);
  return starts;
}
