import type { Finding, Range } from '@answerwright/core';
import { type DocumentRule, excerpt, type Replacement } from '@answerwright/core/internal';
import { formatValue } from '../record/format.js';
import { type Fact, type FactValue, valueOn } from '../record/model.js';
import { dayOf, type GoldenRecord } from '../record/record.js';
import { correctionOf } from './corrections.js';
import type { Where } from './fields.js';
import { wrongPrices } from './offers.js';
import { claimsOf } from './page-claims.js';
import { jsonLdOf, microdataOf } from './structured-data.js';

type Context = Parameters<DocumentRule<unknown, 'wrong'>['check']>[0];

interface Contradiction extends Range {
  readonly fact: Fact;
  readonly value: FactValue;
  readonly text: string;
  readonly where: Where;
  readonly until?: string;
  readonly reason?: string;
  readonly edit: Replacement | undefined;
}

/** What a template puts on many pages has one cause. The same words in content are each mended in their own file. */
export function isFromTemplate({ data }: Finding): boolean {
  return data?.where === 'template' || data?.where === 'head' || data?.where === 'structured data';
}

function contradictionsOf(
  { document, page, now }: Context,
  record: GoldenRecord,
  verdict: 'mismatch' | 'stale',
): Contradiction[] {
  const today = dayOf(now);
  const stated = claimsOf(document, page, record, now).flatMap((claim) => {
    const fact = claim.verdict === verdict ? record.facts.get(claim.fact ?? '') : undefined;
    const value = fact && valueOn(fact, today)?.value;
    return fact && value !== undefined ? { ...claim, fact, value, edit: correctionOf(document, claim, value) } : [];
  });
  const offered = wrongPrices([...jsonLdOf(document, page), ...microdataOf(document, page)], record, today)
    .filter(
      (price) => price.verdict === verdict && !stated.some(({ start, end }) => start < price.end && price.start < end),
    )
    .map((price): Contradiction => {
      const { start, end, value } = price;
      const text = document.source.text.slice(start, end);
      const amount = /\.\d\d$/.test(text) && value.amount >= 1 ? value.amount.toFixed(2) : String(value.amount);
      const edit = text.includes('<') ? undefined : { start, end, text: text.replace(/[\d.]+/, amount) };
      return { ...price, text, where: 'structured data', edit };
    });
  return [...stated, ...offered];
}

/** Reports each value in a file that has a verdict, with the rule's `wrong` message. */
export function reportContradictions(context: Context, record: GoldenRecord, verdict: 'mismatch' | 'stale'): void {
  for (const { fact, value, text, where, until, reason, edit, start, end } of contradictionsOf(
    context,
    record,
    verdict,
  )) {
    const { path, owner } = fact;
    const expected = formatValue(value);
    const values = {
      found: excerpt(text),
      fact: path,
      expected,
      until: until ? ` until ${until}` : ' in the past',
      remedy: fact.public ? `Write ${expected}` : 'Remove it, since the fact is not public',
      owner: owner ? `ask ${owner} to change it` : 'change it',
    };
    const suggestions = edit && fact.public ? [{ message: `Change it to “${edit.text}”.`, edits: [edit] }] : [];
    const data = {
      fact: path,
      expected,
      found: text,
      where,
      ...(owner && { owner }),
      ...(!fact.public && { public: false }),
      ...(until && { until }),
      ...(reason && { reason }),
    };
    context.report('wrong', { start, end }, values, { suggestions, data });
  }
}
