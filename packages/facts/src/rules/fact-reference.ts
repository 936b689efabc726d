import { defineRule, type Document, type Page, type Range } from '@answerwright/core';
import { findComments, nearest } from '@answerwright/core/internal';
import { attribute, rangeOf, readStartTag } from '@answerwright/document/internal';
import type { Parents } from 'hast';
import { z } from 'zod';
import { valueOn } from '../record/model.js';
import { dayOf, isGoldenRecord } from '../record/record.js';
import { CODE_ELEMENTS, JSON_LD } from '../resolve/raw-html.js';
import { type Reference, scanReferences } from '../resolve/references.js';
import { PRICE_RECORD as facts } from './examples.js';

const within = (ranges: readonly Range[], offset: number): boolean =>
  ranges.some(({ start, end }) => start <= offset && offset < end);

/** The parts of a page whose text still has a reference. A plugin that ran earlier resolves the tree, not the source. */
function unresolvedParts(parent: Parents, source: string, found: Range[] = []): Range[] {
  for (const node of parent.children) {
    if (node.type === 'text' && node.value.includes(':fact[')) found.push(rangeOf(node));
    if (node.type !== 'element') continue;
    const code = CODE_ELEMENTS.has(node.tagName) || node.tagName === 'textarea';
    if (code && !JSON_LD.test(attribute(node, 'type') ?? '')) continue;
    // A button that copies a code sample holds it in a data attribute.
    const shown = Object.entries(node.properties).filter(
      ([name, value]) => !name.startsWith('data') && String(value).includes(':fact['),
    );
    if (shown.length > 0) found.push(readStartTag(source, node));
    unresolvedParts(node, source, found);
  }
  return found;
}

function referencesIn(document: Document, page: Page | undefined): Reference[] {
  const { source, code, frontMatter } = document;
  const all = scanReferences(source.text).filter(({ backslashes }) => backslashes % 2 === 0);
  if (all.length === 0) return all;
  if (page) {
    const parts = unresolvedParts(page.tree, source.text);
    return all.filter(({ start }) => within(parts, start));
  }
  const skipped = [...code, ...findComments(document, '')];
  const isRemark = (start: number): boolean =>
    start < (frontMatter?.end ?? 0) &&
    /^[^"']*(?:^|\s)#/.test(/(?<!.).*$/.exec(source.text.slice(Math.max(0, start - 500), start))?.[0] ?? '');
  return all.filter(({ start }) => !within(skipped, start) && !isRemark(start));
}

export const factReference = defineRule({
  id: 'fact-reference',
  scope: 'document',
  description: 'Require each :fact[…] to name a public fact, and to be resolved in built HTML',
  severity: 'error',
  options: z.strictObject({
    builtHtml: z
      .boolean()
      .default(true)
      .describe('Whether HTML files are the build’s output. Turn it off for HTML that `rehypeFacts` has yet to read.'),
  }),
  messages: {
    unknown: { message: 'The record has no fact “{{fact}}”.', help: 'Correct the path, or add the fact.' },
    misspelt: { message: 'The record has no fact “{{fact}}”.', help: 'Did you mean “{{nearest}}”?' },
    withheld: { message: 'The fact “{{fact}}” is not public.', help: 'Remove the reference, or make the fact public.' },
    early: {
      message: 'The fact “{{fact}}” has no value until {{since}}.',
      help: 'Add the present value to its `history`.',
    },
    unresolved: {
      message: 'Readers see “:fact[{{fact}}]” in place of its value.',
      help: 'Add `remarkFacts` or `rehypeFacts` to the build, or call `resolveFacts` on this text.',
    },
  },
  docs: {
    why: 'A wrong path fails the build, and this rule shows it in the editor first. In built HTML it finds references that no plugin reached, as in a title taken from front matter. Code, comments and references after a backslash are skipped.',
    basis: { kind: 'specification', detail: 'The format of the golden record.' },
    whenNot: 'On a page that shows the syntax outside code.',
    invalid: [
      { facts, text: 'The Team plan costs :fact[pricing.taem].' },
      { facts, format: 'html', text: '<p>The Team plan costs :fact[pricing.team].</p>' },
    ],
    valid: [{ facts, text: 'The Team plan costs :fact[pricing.team]. Write `:fact[path]` for any other.' }],
  },
  check({ document, page, options, now, facts: record, report }) {
    if (!isGoldenRecord(record)) return;
    const built = options.builtHtml && page !== undefined && page.kind !== 'template';
    for (const { path, start, end } of referencesIn(document, page)) {
      const fact = record.facts.get(path);
      const [range, data] = [{ start, end }, { fact: path }];
      if (!fact) {
        const paths = [...record.facts.values()].flatMap((other) => (other.public ? other.path : []));
        const match = nearest(path, paths);
        const suggestions = match
          ? [{ message: `Change it to :fact[${match}].`, edits: [{ start, end, text: `:fact[${match}]` }] }]
          : [];
        report(match ? 'misspelt' : 'unknown', range, { ...data, nearest: match }, { data, suggestions });
      } else if (!fact.public) report('withheld', range, data, { data });
      else if (!valueOn(fact, dayOf(now))) report('early', range, { ...data, since: fact.since }, { data });
      else if (built) report('unresolved', range, data, { data });
    }
  },
});
