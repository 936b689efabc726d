import type { Document, Page, Range } from '@answerwright/core';
import { dayOf, type GoldenRecord } from '../record/record.js';
import { scanReferences } from '../resolve/references.js';
import { isArchived } from './archive.js';
import { wrongPrices } from './offers.js';
import { claimsOf } from './page-claims.js';
import { jsonLdOf, microdataOf } from './structured-data.js';

export interface PageStatement extends Range {
  readonly fact: string;
  readonly standing: 'reference' | 'valid' | 'stale' | 'mismatch' | 'archived';
}

/** The places in a file that state a fact, as the fact rules judge them. Of offers' prices, only wrong ones are known. */
export function statementsOf(
  document: Document,
  page: Page | undefined,
  record: GoldenRecord,
  now: Date,
): PageStatement[] {
  const claims = claimsOf(document, page, record, now);
  const prices = wrongPrices([...jsonLdOf(document, page), ...microdataOf(document, page)], record, dayOf(now))
    .filter((price) => !claims.some(({ start, end }) => start < price.end && price.start < end))
    .map((price) => ({ ...price, fact: price.fact.path }));
  const archived = isArchived(document, page, now);
  const typed = [...claims, ...prices].flatMap(({ fact, verdict, start, end }): PageStatement[] =>
    fact && verdict !== 'unknown'
      ? [{ fact, standing: verdict === 'stale' && archived ? 'archived' : verdict, start, end }]
      : [],
  );
  // In HTML, a reference is one that the build failed to resolve.
  const references = (document.source.format === 'html' ? [] : scanReferences(document.source.text))
    .filter(({ path, backslashes }) => record.facts.get(path)?.public && backslashes % 2 === 0)
    .filter(({ start }) => !document.code.some((code) => code.start <= start && start < code.end))
    .map(({ path, start, end }): PageStatement => ({ fact: path, standing: 'reference', start, end }));
  return [...typed, ...references].sort((a, b) => a.start - b.start);
}
