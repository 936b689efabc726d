import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { isLinked } from '../sections.js';

export const headingAnchor = defineRule({
  id: 'heading-anchor',
  scope: 'document',
  description: 'Require headings that can be linked to',
  severity: { recommended: 'info' },
  options: z.strictObject({
    levels: z.array(z.int().min(1).max(6)).default([2, 3]).describe('The levels that need an id in HTML.'),
  }),
  messages: {
    missing: {
      message: 'The heading “{{heading}}” cannot be linked to.',
      help: 'Give it, or the element around its section, an id.',
    },
    repeated: {
      message: 'The id “{{id}}” is used twice, so links to it lead to “{{first}}”.',
      help: 'Give this heading an id of its own.',
    },
  },
  docs: {
    why: 'A citation can only point at a section that has an id. One on the heading, inside it, on an anchor just before it or on its wrapper will do. Markdown headings get theirs from the site generator, so there only a repeated explicit id is reported.',
    basis: {
      kind: 'specification',
      detail: 'In the HTML Standard, a fragment leads to the first element with that id, and ids are unique.',
    },
    whenNot: 'On templates whose ids are added by a later build step.',
    invalid: [
      { text: '<h2>Pricing</h2>\n<p>Plans start at $9.</p>', format: 'html' },
      { text: '## Team {#plan}\n\nFor ten people.\n\n## Solo {#plan}\n\nFor one.' },
    ],
    valid: [
      { text: '<section id="pricing">\n  <h2>Pricing</h2>\n  <p>Plans start at $9.</p>\n</section>', format: 'html' },
    ],
  },
  check({ document, options, report }) {
    const firstById = new Map<string, string>();
    const needsIds = document.source.format === 'html' && !document.metadata.unlisted?.value;
    for (const { heading, blocks, children } of document.sections) {
      if (!heading) continue;
      const { id, text, level } = heading;
      const first = id === undefined ? undefined : firstById.get(id);
      if (first !== undefined) report('repeated', heading, { id, first: excerpt(first) });
      else if (id) firstById.set(id, text);
      else if (
        needsIds &&
        text &&
        options.levels.includes(level) &&
        blocks.length + children.length > 0 &&
        !isLinked(heading)
      ) {
        report('missing', heading, { heading: excerpt(text) });
      }
    }
  },
});
