import { defineRule, type Section, type Source } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { isLinked, proseOf, wordsIn } from '../sections.js';

const BLURB_WORDS = 80;
const CLOSES_BOX = /^\s*(?:<\/\w+>\s*)*?<\/(?:div|li|article)>/i;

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
    why: 'A citation can only point at a section that has an id. One on the heading, inside it, on an anchor just before it or on its wrapper will do. The titles of cards in a row need none. Markdown headings get theirs from the site generator, so there only a repeated explicit id is reported.',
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
    for (const [index, section] of document.sections.entries()) {
      const { heading, blocks, children } = section;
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
        !isLinked(heading) &&
        !isCard(document.sections, index, document.source)
      ) {
        report('missing', heading, { heading: excerpt(text) });
      }
    }
  },
});

/** A card is a boxed blurb next to another. Class names would not tell, as utility CSS has none for it. */
function isCard(sections: readonly Section[], index: number, source: Source): boolean {
  const boxed = (at: number): boolean => isBoxedBlurb(sections[at], source);
  return boxed(index) && (boxed(index - 1) || boxed(index + 1));
}

/** Boxed questions and H2s are left out, since people do link to those. */
function isBoxedBlurb(section: Section | undefined, { text }: Source): boolean {
  const last = section?.blocks.at(-1);
  if (!section?.heading || !last || section.heading.level < 3 || section.heading.question) return false;
  return (
    section.children.length === 0 &&
    section.blocks.every(({ kind }) => kind !== 'code' && kind !== 'table') &&
    wordsIn(proseOf(section)) <= BLURB_WORDS &&
    CLOSES_BOX.test(text.slice(last.end, last.end + 200))
  );
}
