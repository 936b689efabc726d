import type { Document, Page, Prose } from '@answerwright/core';
import { claimsIn, type PlacedClaim } from '../claims/claims-in.js';
import { dayOf, type GoldenRecord } from '../record/record.js';
import { fieldsOf, type PageField, proseAt, type Where } from './fields.js';
import { isForeign, isOutOfDate } from './ownership.js';
import { textAt } from './structured-data.js';

export interface PageClaim extends PlacedClaim {
  readonly where: Where;
}

/** Keys that say what kind of text a value is, and nothing of its subject. */
const NEUTRAL_KEY =
  /^(?:(?:sub|seo|meta|og)?_?(?:title|description)|summary|excerpt|text|name|headline|heading|tagline|body|content|question|answer|q|a|label|value|items?|hero|faqs?|seo|meta|params|extra|features?|list|cta)$/i;
/** Other people's words, and whole articles without the headings that say whom each part is about. */
const NOT_CLAIMS =
  /^(?:reviews?|reviewBody|comment|suggestedAnswer|articleBody|testimonials?|quote|keywords|tags|slug|aliases)$/;
/** Keys about the page itself. */
const PAGE_KEY =
  /^(?:date|date(?:Published|Modified|Created)|(?:published|updated|modified|created)(?:_?at)?|pubDate|lastmod|last_?(?:updated?|modified(?:_at)?)|expires|validThrough|id|permalink|image|layout|timeRequired|reading_?time)$/i;
const PRICE_KEY = /^(?:low|high|min|max)?price$/i;
const NAME_KEYS = ['name', 'plan', 'question', 'q', 'title', 'label'];
/** A value of more words than this is a sentence, which speaks for itself. */
const SHORT = 5;

const wordsOf = (key: string): string => key.replace(/(?<=\p{Ll})(?=\p{Lu})|[_-]/gu, ' ').toLowerCase();
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A value in data, with its key before it, and the keys and names around it as the items above it in a list. */
function inContext(document: Document, { prose, where, path, holders }: PageField): Prose {
  if (path.length === 0) return prose;
  const keys = path.filter((key) => typeof key === 'string');
  const labels = keys.map((key) => (where === 'front matter' && !NEUTRAL_KEY.test(key) ? wordsOf(key) : ''));
  const label = prose.words <= SHORT ? labels.pop() : undefined;
  const placed = proseAt(document, prose.text, prose, label && `${label}: `);
  holders.forEach((holder, depth) => {
    const name =
      depth === 0 && where === 'front matter' ? undefined : NAME_KEYS.map((key) => textAt(holder, key)).find(Boolean);
    for (const text of [name, depth < keys.length - 1 ? capitalised(labels[depth] ?? '') : '']) {
      if (!text || text === prose.text) continue;
      const above = proseAt(document, text.slice(0, 300), { start: prose.start, end: prose.start });
      above.parent = placed.parent;
      placed.parent = above;
    }
  });
  return placed;
}

const known = new WeakMap<Document, { record: GoldenRecord; today: string; claims: PageClaim[] }>();

/** The claims in every part of a file. They are worked out once, for all rules. */
export function claimsOf(
  document: Document,
  page: Page | undefined,
  record: GoldenRecord,
  now: Date,
): readonly PageClaim[] {
  const today = dayOf(now);
  const last = known.get(document);
  if (last?.record === record && last.today === today) return last.claims;

  const speaksForBrand = ({ where, path, holders }: PageField): boolean =>
    !path.some((key) => NOT_CLAIMS.test(String(key))) &&
    !PAGE_KEY.test(String(path.at(-1))) &&
    (where !== 'structured data' ||
      (!PRICE_KEY.test(String(path.at(-1))) &&
        !holders.some((node) => isForeign(node, record) || isOutOfDate(node, today))));
  const places = new Map(
    fieldsOf(document, page)
      .filter(speaksForBrand)
      .map((field) => [inContext(document, field), field.where]),
  );
  const claims = claimsIn(document, record, { at: now, knownOnly: true, fields: [...places.keys()] })
    // A key has no extent, and a YAML alias has the place of its anchor.
    .filter(({ start, end }, index, all) => start < end && start !== all[index - 1]?.start)
    .map((claim) => ({ ...claim, where: places.get(claim.prose) ?? 'content' }));
  known.set(document, { record, today, claims });
  return claims;
}
