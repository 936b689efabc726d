import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { phrasesFor } from '../phrases/phrases.js';
import { headingsOf } from '../sections.js';
import { isVague } from '../vague.js';

export const vagueHeading = defineRule({
  id: 'vague-heading',
  scope: 'document',
  description: 'Disallow headings that say nothing alone',
  severity: { strict: 'warning' },
  options: z.strictObject({
    allow: z.array(z.string()).default([]).describe('Headings to accept, in any letter case.'),
    forbid: z.array(z.string()).default([]).describe('More headings to report, in any letter case.'),
  }),
  messages: {
    vague: { message: 'The heading “{{heading}}” says nothing on its own.', help: 'Name the subject of the section.' },
  },
  docs: {
    why: 'A heading is shown without its page in search results, link previews and retrieved passages. "Overview" then tells nobody what follows. A name in code is never vague.',
    basis: {
      kind: 'editorial convention',
      detail: 'Descriptive headings, as style guides for technical writing ask for.',
    },
    whenNot: 'When every page follows a template with fixed headings.',
    invalid: [{ text: '## Overview\n\nTidewater predicts tides.' }],
    valid: [
      { text: '## How Tidewater predicts tides\n\nIt fits harmonics to gauge data.' },
      { text: '## `details`\n\nThe full record.' },
    ],
  },
  check({ document, options, report }) {
    const phrases = phrasesFor(document.language);
    for (const heading of headingsOf(document)) {
      const listed = (list: string[]): boolean =>
        list.some((text) => text.toLowerCase() === heading.text.toLowerCase());
      if (listed(options.forbid) || (phrases && isVague(heading, phrases) && !listed(options.allow))) {
        report('vague', heading, { heading: excerpt(heading.text) });
      }
    }
  },
});
