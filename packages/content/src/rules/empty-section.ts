import { defineRule, type Heading, type Source } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { MARKER } from '@answerwright/document/internal';
import { isEmpty } from '../sections.js';

const ONLY_SECTION_MARKUP =
  /^(?:\s|<!--[^]*?-->|<\/?(?:section|p|hr|br)\b[^>]*>)*(?:$|<\/(?:main|article|body)>|<footer)/i;

const INDEX_PAGE = /(?:^|\/)_?index\.[^/]+$/i;

export const emptySection = defineRule({
  id: 'empty-section',
  scope: 'document',
  description: 'Disallow headings with nothing under them',
  severity: { recommended: 'warning' },
  messages: {
    empty: {
      message: 'The section “{{heading}}” is empty.',
      help: 'Write it or remove the heading. If it groups the sections after it, put them one level below it.',
    },
  },
  docs: {
    why: 'An empty section promises something that the page does not give. Subsections, pictures, components and includes are content. Linked titles, names in code and signatures that share one description, notices set as headings, and display text in an HTML layout are left alone. So is the last heading of an index page with front matter, under which a layout may list other pages. An unanswered question is reported by `answer-first`.',
    basis: { kind: 'editorial convention', detail: 'A heading introduces content.' },
    whenNot: 'When a plugin fills sections by their heading at build time.',
    invalid: [{ text: '## Limits\n\n## Support\n\nWrite to us.' }],
    valid: [{ text: '## Limits\n\n### Requests\n\n600 an hour.' }],
  },
  check({ document: { sections, source, frontMatter }, report }) {
    sections.forEach((section, index) => {
      const { heading } = section;
      const next = sections[index + 1]?.heading;
      if (
        heading?.kind !== 'heading' ||
        heading.question ||
        !/[\p{L}\p{N}]/u.test(heading.text) ||
        !isEmpty(section, sections[index + 1])
      )
        return;
      // A title with a second H1 straight after it is single-h1's finding.
      const title = heading.level === 1 && index === 1 && (!next || next.level === 1);
      const kicker = index === 1 && heading.level > 1 && next?.level === 1;
      const sharesNext = next?.level === heading.level && isCode(heading) && isCode(next);
      // remark-toc and its peers fill these in.
      const filledLater = /^(?:table[ -]of[ -])?contents?$|^toc$/i.test(heading.text);
      const leadsAway = heading.prose.links.some(({ url }) => !url.startsWith('#'));
      const listsPages = !next && frontMatter !== undefined && INDEX_PAGE.test(source.file);
      if (title || kicker || sharesNext || filledLater || leadsAway || listsPages) return;
      if (isNotice(heading) || isDisplayText(heading, next, source)) return;
      report('empty', heading, { heading: excerpt(heading.text) });
    });
  },
});

/** A whole sentence set as a heading says all that it has to say. */
function isNotice({ text, prose }: Heading): boolean {
  return prose.words >= 10 || (prose.words >= 3 && /[.!。！]$/.test(text));
}

/** A name in code, or a signature written without backticks. */
function isCode({ prose }: Heading): boolean {
  return prose.masked.startsWith(MARKER) || /^(?:new )?[\w$.#]+\((?!s\))/.test(prose.text);
}

/** An HTML heading that closes a card or a banner is a line of large text, not the start of a section. */
function isDisplayText({ start, end }: Heading, next: Heading | undefined, { text }: Source): boolean {
  return (
    text.charAt(start) === '<' &&
    !ONLY_SECTION_MARKUP.test(text.slice(end, Math.min(next?.start ?? Infinity, end + 2000)))
  );
}
