import { defineRule, type Document } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { persOf } from '../claims/compare.js';
import { isArchived } from '../page/archive.js';
import { isPlain, languageOfClaim, localeOf, sharesUnit } from '../page/corrections.js';
import { claimsOf, type PageClaim } from '../page/page-claims.js';
import { formatValue } from '../record/format.js';
import { type FactValue, isQuantity } from '../record/model.js';
import { isGoldenRecord } from '../record/record.js';
import { scanReferences } from '../resolve/references.js';
import { PRICE_RECORD as facts } from './examples.js';

/** Whether the value, as the resolver writes it, says just what the claim says, and fits the sentence as well. */
function meansTheSame({ text, mention, prose }: PageClaim, value: FactValue, rendered: string): boolean {
  if (text.replace(/\s/g, ' ') === rendered.replace(/\s/g, ' ')) return true;
  // Other words in a heading would change its anchor.
  if (prose.role === 'heading' || !mention || !isQuantity(value) || !value.currency) return false;
  const sameUnits = sharesUnit(mention, value) && mention.per.join() === persOf(value).join();
  return sameUnits && mention.amount === value.amount && !mention.bound && !/\w-\w|ly$/.test(text);
}

/** Whether a reference would be read as one here, and leave the syntax around it whole. */
function canStand({ source: { text } }: Document, { start, end, where }: PageClaim): boolean {
  if (/[:\\]/.test(text.charAt(start - 1)) || /[([{]/.test(text.charAt(end))) return false;
  if (where !== 'front matter') return true;
  // In a YAML list or map on one line, a bracket ends a value that has no quotes.
  const line = /(?<!.).*$/.exec(text.slice(Math.max(0, start - 500), start))?.[0] ?? '';
  return !/[[{]/.test(line) || /["'][^"',]*$/.test(line);
}

export const factHardcoded = defineRule({
  id: 'fact-hardcoded',
  scope: 'document',
  description: 'Require a reference in place of a value that is in the golden record',
  severity: { strict: 'warning' },
  messages: {
    typed: {
      message: '“{{found}}” is the value of {{fact}}, typed out.',
      help: 'Write :fact[{{fact}}], which reads “{{expected}}” and follows the record.',
    },
  },
  docs: {
    why: 'A reference changes with the record, so it cannot go stale. The rule runs on Markdown and MDX. It fixes a value only where the page will say the same afterwards; where the wording would change, as in “a 14-day trial”, and in front matter, it suggests the edit instead. Quotations, archived pages and facts that are not public are left alone.',
    basis: { kind: 'editorial convention', detail: 'One source for each fact.' },
    whenNot: 'When your build has neither `remarkFacts` nor `rehypeFacts`.',
    invalid: [{ facts, text: 'The Team plan costs $29 per month.' }],
    valid: [{ facts, text: 'The Team plan costs :fact[pricing.team].' }],
  },
  check({ document, page, now, facts: record, report }) {
    if (!isGoldenRecord(record) || document.source.format === 'html' || isArchived(document, page, now)) return;
    const references = scanReferences(document.source.text);
    for (const claim of claimsOf(document, page, record, now)) {
      const { verdict, fact = '', text, start, end, where, prose } = claim;
      if (verdict !== 'valid' || !record.facts.get(fact)?.public || prose.role === 'quote') continue;
      const value = record.get(fact, { at: now });
      if (value === undefined || where === 'structured data' || !(claim.exact ?? text === value)) continue;
      // A plugin that ran earlier may have put the value there.
      if (references.some((reference) => reference.start < end && start < reference.end)) continue;

      const expected = formatValue(value, localeOf(document));
      const edits =
        isPlain(document, claim, text) && canStand(document, claim) ? [{ start, end, text: `:fact[${fact}]` }] : [];
      const safe =
        where === 'content' &&
        (text === expected || languageOfClaim(document, claim) === localeOf(document)) &&
        meansTheSame(claim, value, expected);
      const suggestions = edits.length > 0 ? [{ message: `Change it to :fact[${fact}].`, edits }] : [];
      const data = { fact, expected, found: text };
      report(
        'typed',
        { start, end },
        { ...data, found: excerpt(text) },
        safe ? { fix: edits, data } : { suggestions, data },
      );
    }
  },
});
