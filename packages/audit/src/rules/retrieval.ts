import { defineRule, type Document, type Location, type Range } from '@answerwright/core';
import { lastAtOrBefore } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import { createIndexLazily, trailOf } from '@answerwright/search/internal';
import { z } from 'zod';
import type { PageSummary, PlacedPassage } from '../retrieval/expected-place.js';
import { judgeQuestion } from '../retrieval/judge-question.js';
import { isUnlisted, type StatedPassage, statedPassages } from '../retrieval/stated-passages.js';
import type { Site } from '../site/site.js';

const words = z.string().trim().min(1);
const oneOrMore = z.union([words, z.array(words)]).default([]);

const question = z
  .strictObject({
    question: words.describe('The question, as a reader would ask it.'),
    page: words.optional().describe('The page or `page#anchor` that must answer: a file’s path or a URL’s.'),
    facts: oneOrMore.describe('The facts whose current values the answer must state.'),
    text: oneOrMore.describe('Text that the answer must contain, in any letter case.'),
    top: z.int().min(1).optional().describe('Replaces the rule’s `top` for this question.'),
  })
  .refine(({ page, facts, text }) => page !== undefined || facts.length > 0 || text.length > 0, {
    message: 'give the page, the facts or the text that this question expects',
  });

const REFUNDS = { questions: [{ question: 'Can I get a refund?', page: 'billing.md#refunds' }], top: 1 };
const NEWS = '# News\n\nWe now send a receipt for every refund.\n';

export const retrieval = defineRule({
  id: 'retrieval',
  scope: 'site',
  description: 'Require that your questions retrieve the right passages, with current facts',
  severity: 'error',
  options: z.strictObject({
    questions: z
      .array(question)
      .default([])
      .describe(
        'Each has a `question` and what it expects: a `page` or `page#anchor`, `facts`, `text`; and maybe `top`.',
      ),
    top: z.int().min(1).default(3).describe('How many of the best passages may hold the answer.'),
  }),
  messages: {
    outranked: {
      message: 'For “{{question}}”, {{subject}} ranks {{rank}}, outside the top {{top}}; {{instead}}.',
      help: 'Use the question’s words in this section’s heading and first sentence.',
    },
    unmatched: {
      message: '“{{question}}” shares no word with {{subject}}; {{instead}}.',
      help: 'Use the question’s words in this section’s heading and first sentence.',
    },
    stale: {
      message:
        'For “{{question}}”, this passage ranks {{rank}} with {{kind}} value of {{fact}} (“{{text}}”), above {{rival}}.',
      help: 'Change it to {{value}}, or say that it is past, or keep the page out of the index.',
    },
    lacks: {
      message: '{{page}} is meant to answer “{{question}}”, but does not state {{wanted}}.',
      help: 'State it here, or correct what the question expects.',
    },
    noSection: {
      message: '“{{question}}” expects the section #{{anchor}}, which this page does not have.{{hint}}',
      help: 'Restore the heading, or correct the question’s page.',
    },
    unlisted: {
      message:
        '“{{question}}” expects {{page}}, which is a draft, a redirect, an error page or marked noindex; {{instead}}.',
      help: 'Publish the page, or correct the question’s page.',
    },
    absent: {
      message: '“{{question}}” expects {{wanted}}, which the site does not have; {{instead}}.',
      help: 'Write it, or correct what the question expects.',
    },
    untested: {
      message: '“{{question}}” was not tested: it expects {{wanted}}, which is not among the checked files.',
      help: 'Check the whole site; if you did, correct what the question expects.',
      severity: 'warning',
    },
    noFact: {
      message: '“{{question}}” expects the fact “{{fact}}”, which is not in the record.{{hint}}',
      help: 'Add it to the record that `facts` names in the config, or correct the question.',
    },
  },
  docs: {
    why: 'An assistant answers from the few passages that its retriever picks. A section that lacks the words of the question, or loses to an old post, is not among them. This rule does nothing until you list questions.',
    basis: {
      kind: 'editorial convention',
      detail: 'Sections are ranked by BM25, a common first stage of retrieval. Real assistants rank in their own ways.',
    },
    whenNot: 'In runs on a part of the site, where the passages that would compete are missing.',
    invalid: [
      {
        text: {
          'billing.md': '# Billing\n\n## Money back {#refunds}\n\nWe repay you within 30 days.\n',
          'news.md': NEWS,
        },
        options: REFUNDS,
      },
    ],
    valid: [
      {
        text: { 'billing.md': '# Billing\n\n## Refunds\n\nYou can get a refund within 30 days.\n', 'news.md': NEWS },
        options: REFUNDS,
      },
    ],
  },
  collect({ document, page, options, facts, now, locate }): PageSummary | undefined {
    if (options.questions.length === 0) return undefined;
    const { sections, metadata } = document;
    const unlisted = isUnlisted({ document, page }, now);
    const passages = unlisted ? [] : statedPassages(document, facts as GoldenRecord | undefined, now);
    return {
      url: page?.url,
      at: locate(
        sections.find(({ heading }) => heading?.level === 1)?.heading ?? metadata.title ?? { start: 0, end: 0 },
      ),
      unlisted,
      headings: sections.flatMap(({ anchor, heading }) => (anchor && heading ? { anchor, at: locate(heading) } : [])),
      passages: place(passages, document, locate),
    };
  },
  check({ summaries: pages, options, facts, site, report }) {
    if (pages.length === 0) return;
    const index = createIndexLazily(pages.flatMap(({ summary }) => summary.passages));
    const complete = (site as Site | undefined)?.survey.complete ?? false;
    const trial = { pages, index, record: facts as GoldenRecord | undefined, complete, report };
    for (const { top = options.top, ...asked } of options.questions) {
      judgeQuestion({ ...asked, facts: [asked.facts].flat(), text: [asked.text].flat(), top }, trial);
    }
  },
});

function place(
  passages: StatedPassage[],
  { sections, source }: Document,
  locate: (range: Range) => Location,
): PlacedPassage[] {
  const owners = sections
    .flatMap((section) => [section.heading ?? [], section.blocks].flat().map(({ start }) => ({ start, section })))
    .sort((a, b) => a.start - b.start);
  const starts = owners.map(({ start }) => start);
  return passages.map((passage) => {
    const range = { start: source.offsetAt(passage.start), end: source.offsetAt(passage.end) };
    const section = owners[lastAtOrBefore(starts, range.start)]?.section;
    const within = section ? trailOf(section).flatMap(({ anchor }) => anchor ?? []) : [];
    return { ...passage, at: locate(section?.heading ?? range), within };
  });
}
