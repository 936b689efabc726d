import { escapeHtml } from '@answerwright/core/internal';

/** HTML that is safe to write as it is. Only `markup` makes it. */
export interface Markup {
  readonly html: string;
}

/** Strings are text. `false` and `null` write nothing. */
export type Child = Markup | string | number | false | null | readonly Child[];

function write(child: Child): string {
  if (child === false || child === null) return '';
  if (typeof child !== 'object') return escapeHtml(String(child));
  return 'html' in child ? child.html : child.map(write).join('');
}

/** A template whose values are escaped. Its line breaks, and the indentation after them, are dropped. */
export function markup(parts: TemplateStringsArray, ...values: Child[]): Markup {
  return { html: parts.map((part, index) => part.replace(/\n */g, '') + write(values[index] ?? null)).join('') };
}

/** A link when the address is http(s), and text otherwise. */
export function address(url: string): Markup {
  const parsed = /^https?:\/\//i.test(url) && URL.canParse(url) ? new URL(url) : undefined;
  // What precedes an @ can pass for the host. Showing the parsed form also exposes look-alike letters.
  if (!parsed || parsed.username || parsed.password) return markup`${url}`;
  return markup`<a href="${parsed.href}" rel="noreferrer">${parsed.href}</a>`;
}

export function section(id: string, title: string, note: string, body: Child): Markup {
  return markup`<section id="${id}"><div class="heading"><h2>${title}</h2><p class="muted">${note}</p></div>${body}</section>`;
}

export function disclosure(summary: Child, body: Child): Markup {
  return markup`<details><summary>${summary}</summary>${body}</details>`;
}

export function empty(text: string): Markup {
  return markup`<p class="card empty">${text}</p>`;
}

/** A card that lists the first `shown` items, and folds the others away. */
export function rows(items: readonly Markup[], shown: number): Markup {
  const list = (some: readonly Markup[]): Markup => markup`<ul class="rows">${some}</ul>`;
  const rest = items.slice(shown);
  return markup`<div class="card">${list(items.slice(0, shown))}${rest.length > 0 && disclosure(`${rest.length} more`, list(rest))}</div>`;
}

/** Terms and what they stand for. A term with nothing to show is left out. */
export function terms(entries: Record<string, Child>): Markup {
  const given = Object.entries(entries).filter(([, value]) => value);
  return markup`<dl>${given.map(([term, value]) => markup`<dt>${term}</dt><dd>${value}</dd>`)}</dl>`;
}
