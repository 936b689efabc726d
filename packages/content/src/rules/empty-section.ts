import { defineRule, type Heading, type Source } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { MARKER } from '@answerwright/document/internal';
import { isEmpty } from '../sections.js';

const ONLY_SECTION_MARKUP =
  /^(?:\s|<!--[^]*?-->|<\/?(?:section|p|hr|br)\b[^>]*>)*(?:$|<\/(?:main|article|body)>|<footer)/i;

export const emptySection = defineRule({
  id: 'empty-section',
  scope: 'document',
  description: 'Disallow headings with nothing under them',
  severity: { recommended: 'warning' },
  messages: {
    empty: { message: 'The section “{{heading}}” is empty.', help: 'Write it, or remove the heading.' },
  },
  docs: {
    why: 'An empty section promises something that the page does not give. Subsections, pictures, components and includes are content. Linked titles, names in code that share one description, and headings used as display text in an HTML layout are left alone. An unanswered question is reported by `answer-first`.',
    basis: { kind: 'editorial convention', detail: 'A heading introduces content.' },
    whenNot: 'When a plugin fills sections by their heading at build time.',
    invalid: [{ text: '## Limits\n\n## Support\n\nWrite to us.' }],
    valid: [{ text: '## Limits\n\n### Requests\n\n600 an hour.' }],
  },
  check({ document: { sections, source }, report }) {
    sections.forEach((section, index) => {
      const { heading } = section;
      const next = sections[index + 1]?.heading;
      if (heading?.kind !== 'heading' || heading.question || !heading.text || !isEmpty(section, sections[index + 1]))
        return;
      const titleOnly = heading.level === 1 && sections.length === 2;
      const kicker = index === 1 && heading.level > 1 && next?.level === 1;
      const sharesNext = next?.level === heading.level && isCode(heading) && isCode(next);
      // remark-toc and its peers fill these in.
      const filledLater = /^(?:table[ -]of[ -])?contents?$|^toc$/i.test(heading.text);
      const leadsAway = heading.prose.links.some(({ url }) => !url.startsWith('#'));
      if (titleOnly || kicker || sharesNext || filledLater || leadsAway || isDisplayText(heading, next, source)) return;
      report('empty', heading, { heading: excerpt(heading.text) });
    });
  },
});

function isCode({ prose }: Heading): boolean {
  return prose.masked.startsWith(MARKER);
}

/** An HTML heading that closes a card or a banner is a line of large text, not the start of a section. */
function isDisplayText({ start, end }: Heading, next: Heading | undefined, { text }: Source): boolean {
  return (
    text.charAt(start) === '<' &&
    !ONLY_SECTION_MARKUP.test(text.slice(end, Math.min(next?.start ?? Infinity, end + 2000)))
  );
}
