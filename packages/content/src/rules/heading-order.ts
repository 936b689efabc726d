import { defineRule, type Heading } from '@answerwright/core';
import { excerpt, type Replacement } from '@answerwright/core/internal';
import { z } from 'zod';
import { headingsOf } from '../sections.js';

export const headingOrder = defineRule({
  id: 'heading-order',
  scope: 'document',
  description: 'Disallow skipped heading levels',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    fromTitle: z
      .boolean()
      .default(false)
      .describe(
        'Count a front matter title as the heading before the first. Off, because a layout may put an H2 between them.',
      ),
    allowLabels: z
      .boolean()
      .default(true)
      .describe('Allow Markdown that uses H6 more than once, as a style for labels such as “Parameters”.'),
  }),
  strictOptions: { fromTitle: true, allowLabels: false },
  messages: {
    skipped: {
      message: 'The heading “{{heading}}” jumps from level {{previous}} to level {{level}}.',
      help: 'Make it level {{wanted}}.',
    },
  },
  docs: {
    why: 'Levels are how screen readers, tables of contents and retrievers learn which section is part of which. A heading that titles a note or a quotation is not part of the outline.',
    basis: {
      kind: 'specification',
      detail: 'The HTML Standard lets a heading be at most one level deeper than the one before it.',
    },
    whenNot: 'When includes or components supply the headings in between.',
    invalid: [{ text: '## Plans\n\nThere are two.\n\n#### Team\n\nFor up to ten people.' }],
    valid: [{ text: '## Plans\n\nThere are two.\n\n### Team\n\nFor up to ten people.' }],
  },
  check({ document, options, report }) {
    let previous = options.fromTitle && document.frontMatter && document.metadata.title ? 1 : undefined;
    const headings = headingsOf(document);
    const labels =
      options.allowLabels &&
      document.source.format !== 'html' &&
      headings.filter(({ level }) => level === 6).length > 1;
    for (const heading of headings) {
      if (labels && heading.level === 6) continue;
      if (previous !== undefined && heading.level > previous + 1) {
        const wanted = previous + 1;
        const edits = relevel(heading, wanted, document.source.text);
        const values = { heading: excerpt(heading.text), level: heading.level, previous, wanted };
        report('skipped', heading, values, { suggestions: edits && [{ message: `Make it level ${wanted}.`, edits }] });
      }
      previous = heading.level;
    }
  },
});

function relevel({ start, end, level }: Heading, wanted: number, source: string): Replacement[] | undefined {
  const written = source.slice(start, end);
  if (written.startsWith('#')) return [{ start, end: start + level, text: '#'.repeat(wanted) }];
  if (!/^<h\d[^]*<\/h\d>$/i.test(written)) return undefined;
  return [start + 2, end - 2].map((digit) => ({ start: digit, end: digit + 1, text: String(wanted) }));
}
