import { defineRule } from '@answerwright/core';
import { z } from 'zod';
import { headingsOf, topOf } from '../sections.js';
import { fingerprintOf, groupAlike, sketchOf } from '../similarity.js';
import { pathWithoutVariant } from '../variants.js';

const PAGE =
  '# Forecasts\n\nTidewater predicts the tide for four hundred ports and updates every forecast once an hour.';

export const duplicatePage = defineRule({
  id: 'duplicate-page',
  scope: 'site',
  description: 'Disallow pages whose main content nearly repeats another’s',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    minWords: z.int().positive().default(50).describe('The shortest page to compare.'),
    similarity: z
      .number()
      .min(0.5)
      .max(1)
      .default(0.9)
      .describe('The share of three-word runs in common, from 0.5 to 1.'),
  }),
  messages: {
    repeated: {
      message: 'This page nearly repeats {{file}}.',
      help: 'Merge the two, or name one as the canonical of the other.',
    },
  },
  docs: {
    why: 'A search engine keeps one of several like pages, and it may not be the one that you would choose. Pages that share a canonical or are joined by hreflang are fine, as are drafts and `noindex` pages. In Markdown, where those links are not visible, versions and translations of one path are taken as joined. Markdown is not compared with HTML, which may be built from it. Reference pages that differ in both title and code describe different things, and are left alone.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on canonical URLs.' },
    whenNot: 'When one run covers several separate sites; give each its own config file instead.',
    invalid: [{ text: { 'forecasts.md': PAGE, 'tides.md': PAGE }, options: { minWords: 10 } }],
    valid: [{ text: { 'v1/forecasts.md': PAGE, 'v2/forecasts.md': PAGE }, options: { minWords: 10 } }],
  },
  collect({ document, options, locate }) {
    const { metadata, source, prose, code } = document;
    if (metadata.unlisted?.value) return undefined;
    const blocks = code
      .filter(({ start, end }) => end - start > 80 || source.format !== 'html')
      .map(({ start, end }) => source.text.slice(start, Math.min(end, start + 600)));
    const { sketch, words } = sketchOf([...prose.map(({ masked }) => masked), ...blocks], 128);
    if (words < options.minWords || !prose.some(({ role }) => role === 'paragraph')) return undefined;
    const { canonical, alternates } = metadata;
    const page = source.format === 'html' ? undefined : pathWithoutVariant(source.file);
    return {
      sketch,
      page,
      title: metadata.title?.value ?? headingsOf(document)[0]?.text,
      code: fingerprintOf(code.map(({ start, end }) => source.text.slice(start, end))),
      canonical: canonical?.value,
      alternates: alternates?.value ?? [],
      at: locate(topOf(document)),
    };
  },
  check({ summaries, options, report }) {
    const groups = groupAlike(
      summaries.map(({ summary }) => summary),
      options.similarity,
      (a, b) =>
        (a.page !== undefined && a.page === b.page) ||
        // One is Markdown and the other HTML, so the second may be built from the first.
        (a.page === undefined) !== (b.page === undefined) ||
        // Like options or commands get like pages, and neither can stand in for the other.
        (a.title !== b.title && a.code !== b.code) ||
        // With a canonical on only one of the two, that one has named its original.
        (a.canonical !== undefined && b.canonical !== undefined
          ? a.canonical === b.canonical
          : a.canonical !== b.canonical) ||
        a.alternates.some((url) => b.alternates.includes(url)),
    );
    for (const { original, copies } of groups) {
      const [copy, ...more] = copies;
      report('repeated', copy.at, { file: original.at.file }, { related: [original, ...more].map(({ at }) => at) });
    }
  },
});
