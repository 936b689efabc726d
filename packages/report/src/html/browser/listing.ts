import { type Child, element, nodesOf } from './dom.js';
import { counted, empty, figure } from './parts.js';
import { hrefOf, type Route } from './route.js';

export interface Filter {
  key: keyof Route;
  label: string;
  /** Values and their labels. The first is the default. Without them, the filter is a text field. */
  options?: [value: string, label: string][];
  placeholder?: string;
  suggest?(typed: string): string[];
}

interface Listing<Item> {
  noun: string;
  /** How many items are in the document at a time. */
  size: number;
  filters: Filter[];
  select(route: Route): readonly Item[];
  render(items: Item[], route: Route): Child;
}

function control(filter: Filter, route: Route, onChange: (value: string) => void): HTMLElement {
  const { key, label, options, placeholder } = filter;
  const id = `filter-${key}`;
  const value = route[key] ?? '';
  const suggestions = filter.suggest && element('datalist', { id: `${id}-list` });
  // A link from another run may name a choice that this one lacks. The field must still show what is applied.
  const choices = options?.some(([known]) => known === value) ? options : options?.concat([[value, value]]);
  const field = choices
    ? element(
        'select',
        { id },
        choices.map(([choice, text]) => element('option', { value: choice }, text)),
      )
    : element('input', { id, type: 'search', placeholder, list: suggestions?.id, autocomplete: 'off' });
  field.value = value;
  const suggest = (): void =>
    suggestions?.replaceChildren(...(filter.suggest?.(field.value) ?? []).map((value) => element('option', { value })));
  field.addEventListener('focus', suggest);
  field.addEventListener('input', () => {
    suggest();
    onChange(field.value);
  });
  return element('div', options ? 'field' : 'field text', element('label', { for: id }, label), field, suggestions);
}

/** A list with its filters and its pager. Only the list is redrawn, so a field keeps the focus. */
export function listing<Item>(opened: Route, list: Listing<Item>): Child {
  const { noun, size, filters } = list;
  let route = opened;
  const status = element('p', { role: 'status', tabindex: '-1' });
  const cleared = { ...opened, part: '', ...Object.fromEntries(filters.map(({ key }) => [key, ''])) };
  const clear = element('a', { href: hrefOf(cleared) }, 'Clear filters');
  const results = element('div', '');

  function change(changes: Route): void {
    route = { ...route, ...changes };
    history.replaceState(null, '', hrefOf(route));
    draw();
  }
  function turn(label: string, part: number, parts: number): HTMLElement {
    const button = element('button', { type: 'button' }, label);
    button.disabled = part < 1 || part > parts;
    button.addEventListener('click', () => {
      change({ part: String(part) });
      status.focus();
    });
    return button;
  }
  function draw(): void {
    const items = list.select(route);
    const parts = Math.ceil(items.length / size);
    const part = Math.max(1, Math.min(parts, Math.floor(Number(route.part)) || 1));
    const from = (part - 1) * size;
    const shown = items.slice(from, from + size);
    const range = parts > 1 ? `${figure(from + 1)}–${figure(from + shown.length)} of ` : '';
    status.textContent = range + counted(items.length, noun);
    clear.hidden = !filters.some(({ key }) => route[key]);
    const position = element('span', 'muted', `${figure(part)} of ${figure(parts)}`);
    const pager = [turn('Previous', part - 1, parts), position, turn('Next', part + 1, parts)];
    results.replaceChildren(
      ...nodesOf([
        shown.length > 0 ? list.render(shown, route) : empty(`No ${noun} matches.`),
        parts > 1 && element('nav', { class: 'pager', 'aria-label': `More ${noun}s` }, pager),
      ]),
    );
  }
  draw();
  const fields = filters.map((filter) => control(filter, route, (value) => change({ [filter.key]: value, part: '' })));
  return [
    fields.length > 0 && element('div', { class: 'filters', role: 'search' }, fields),
    element('div', 'status', status, clear),
    results,
  ];
}

/** An option for each value, after one that stands for them all. */
export function optionsOf<Value extends string>(
  all: string,
  values: Iterable<Value>,
  labelOf: (value: Value) => string,
): Filter['options'] {
  return [['', all], ...[...values].map((value): [string, string] => [value, labelOf(value)])];
}
