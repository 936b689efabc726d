import type { MonitorReport, Rate } from '../report/model.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const NUMBERS = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 });

export const figure = (value: number): string => NUMBERS.format(value);

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${figure(count)} ${figure(count) === '1' ? noun : plural}`;
}

/** A share that is not quite none or all is never rounded to either. */
export function percent(share: number | null): string {
  if (share === null) return '–';
  if (share > 1e-9 && share < 0.005) return '<1%';
  return share >= 0.995 && share < 1 - 1e-9 ? '>99%' : `${Math.round(share * 100)}%`;
}

/** Rounded outward, so that it never looks narrower than it is. */
export function interval({ low, high }: Rate): string {
  return low === null || high === null ? '–' : `${Math.floor(low * 100 + 1e-9)}–${Math.ceil(high * 100 - 1e-9)}%`;
}

export const outOf = ({ count, total }: Rate): string => `${figure(count)} of ${figure(total)}`;

/** A difference of two shares, in percentage points. */
export function signed(difference: number): string {
  const size = Math.abs(difference * 100);
  const text = figure(size < 1 ? size : Math.round(size));
  return text === '0' ? '±0' : `${difference < 0 ? '−' : '+'}${text}`;
}

const monthOf = (moment: string): string => `${MONTHS[Number(moment.slice(5, 7)) - 1] ?? ''} ${moment.slice(0, 4)}`;

/** The day in UTC, as in 1 Mar 2026. */
export const dayOf = (moment: string): string => `${Number(moment.slice(8, 10))} ${monthOf(moment)}`;

export function spanOf(from: string, to: string): string {
  return dayOf(from) === dayOf(to) ? dayOf(from) : `${dayOf(from)} to ${dayOf(to)}`;
}

export function periodOf(start: string, period: MonitorReport['period']): string {
  return period === 'month' ? monthOf(start) : dayOf(start);
}
