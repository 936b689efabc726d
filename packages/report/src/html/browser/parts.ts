import { type Child, element } from './dom.js';
import type { Place, Severity, Standing, Verdict } from './model.js';
import { hrefOf, type Route } from './route.js';

export type Tone = 'good' | 'warn' | 'bad' | 'note' | 'quiet';

export const STATES: Record<Severity | Verdict | Standing, [label: string, tone: Tone]> = {
  error: ['Error', 'bad'],
  warning: ['Warning', 'warn'],
  info: ['Info', 'note'],
  indexable: ['Indexable', 'good'],
  conditional: ['Conditional', 'warn'],
  'not-indexable': ['Not indexable', 'bad'],
  mismatch: ['Wrong', 'bad'],
  stale: ['Out of date', 'warn'],
  archived: ['Archived', 'quiet'],
  valid: ['Valid', 'good'],
  reference: ['From the record', 'good'],
};

const NUMBERS = new Intl.NumberFormat('en');

export const figure = (count: number): string => NUMBERS.format(count);
export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
export const toneOfGrade = (grade: string): Tone => (grade <= 'B' ? 'good' : grade <= 'D' ? 'warn' : 'bad');

export const badge = (label: string, tone: Tone): HTMLElement => element('span', `badge ${tone}`, label);
export const stateBadge = (state: keyof typeof STATES): HTMLElement => badge(...STATES[state]);
export const link = (route: Route, ...text: Child[]): HTMLElement => element('a', { href: hrefOf(route) }, text);
export const empty = (text: string): HTMLElement => element('p', 'card empty', text);

export function heading(title: string, lead?: Child): HTMLElement {
  return element('div', 'heading', element('h1', { tabindex: '-1' }, title), lead && element('p', 'muted', lead));
}

export function section(title: string, lead: Child, ...content: Child[]): HTMLElement {
  const head = element('div', 'heading', element('h2', '', title), lead && element('p', 'muted', lead));
  return element('section', '', head, content);
}

/** An element whose style reads `--share`. It only repeats a figure that stands beside it. */
export function gauge(className: string, share: number, ...content: Child[]): HTMLElement {
  const made = element('div', className, content);
  made.style.setProperty('--share', `${share * 100}%`);
  return made;
}

/** A table whose first column names its rows. `columns` are each a title and a class. */
export function table(columns: [title: string, className?: string][], rows: Child[][]): HTMLElement {
  const titles = columns.map(([title, className]) => element('th', { scope: 'col', class: className }, title));
  const body = rows.map((cells) =>
    element(
      'tr',
      '',
      cells.map((cell, at) =>
        at === 0 ? element('th', { scope: 'row' }, cell) : element('td', columns[at]?.[1] ?? '', cell),
      ),
    ),
  );
  const head = element('thead', '', element('tr', '', titles));
  return element('div', 'card', element('table', '', head, element('tbody', '', body)));
}

export function placeLink({ file, line, column }: Place): HTMLElement {
  return link({ view: 'page', page: file }, file, element('span', 'muted', `:${line}:${column}`));
}

export function codeFrame({ frame, line, selector }: Place, tone: Tone): Child {
  if (!frame) return selector && element('p', 'muted small', 'In ', element('code', '', selector));
  const [before, marked, after] = frame;
  const code = element('code', '', before, marked && element('mark', tone, marked), after);
  return element('div', 'frame', element('span', { 'aria-hidden': 'true' }, String(line)), code);
}
