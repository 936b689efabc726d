import type { Document, Page, Range } from '@answerwright/core';
import { parseDate } from '@answerwright/document/internal';
import { hasType, jsonLdOf, textAt, topNodes } from './structured-data.js';

/** What a page's markup says about its being out of date on purpose. */
export interface Archival {
  /** Where it is marked as archived. */
  readonly marked: Range | undefined;
  readonly expiry: Date | undefined;
}

const EXPIRY_KEYS = ['validThrough', 'valid_through', 'expires', 'expiryDate'];
const isSet = (value: unknown): boolean =>
  Boolean(value) && !(typeof value === 'string' && /^(?:false|no|0)$/i.test(value));

export function archivalOf(document: Document, page: Page | undefined): Archival {
  const { frontMatter } = document;
  const data = frontMatter?.data ?? {};
  const key = isSet(data.archived) ? 'archived' : data.status === 'archived' ? 'status' : undefined;
  const meta = page?.head.meta ?? [];
  const blocks = jsonLdOf(document, page);
  // An offer that has ended says nothing of the page that it is on.
  const nodes = blocks.flatMap(topNodes).filter((node) => !hasType(node, /(?:Offer|Specification)$/));
  const status = nodes.some((node) => /^archived$/i.test(textAt(node, 'creativeWorkStatus') ?? ''));
  const statusAt = status ? document.source.text.indexOf('creativeWorkStatus') : -1;
  const expiries = [
    ...EXPIRY_KEYS.flatMap((name) => [data[name], ...nodes.map((node) => textAt(node, name))]),
    ...meta.map(({ name, content }) => {
      if (/^(?:robots|googlebot)$/.test(name)) return /unavailable_after:\s*(.+)/i.exec(content)?.[1];
      return /^(?:article:expiration_time|validthrough)$/.test(name) ? content : undefined;
    }),
  ];
  return {
    marked:
      (key && frontMatter?.locate([key], 'key')) ??
      meta.find(({ name, content }) => name === 'archived' && isSet(content || true)) ??
      (statusAt < 0 ? undefined : { start: statusAt, end: statusAt + 'creativeWorkStatus'.length }),
    expiry: expiries.filter(Boolean).map(parseDate).find(Boolean),
  };
}

/** Whether a page is marked as archived, or its last day is over. */
export function isArchived(document: Document, page: Page | undefined, now: Date): boolean {
  const { marked, expiry } = archivalOf(document, page);
  return (
    marked !== undefined || (expiry !== undefined && expiry.toISOString().slice(0, 10) < now.toISOString().slice(0, 10))
  );
}
