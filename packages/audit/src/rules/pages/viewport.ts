import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { isTemplated } from '../../page/applicability.js';
import { pageExample } from '../../page/examples.js';
import { headTagOf, placeOf, suggestValue } from '../../page/places.js';

const RESPONSIVE = 'width=device-width, initial-scale=1';
const TAG = `<meta name="viewport" content="${RESPONSIVE}">`;
/** Either setting makes the layout as wide as the screen. Browsers accept spaces and semicolons between settings. */
const FITS_SCREEN = /(?:^|[\s,;])(?:width\s*=\s*device-width|initial-scale\s*=\s*[\d.])/i;

export const viewport = defineRule({
  id: 'viewport',
  scope: 'page',
  description: 'Require a viewport that fits the screen',
  severity: { recommended: 'warning' },
  messages: {
    missing: { message: 'The page has no viewport, so phones show it zoomed out.', help: `Add ${TAG} to the head.` },
    invalid: {
      message: 'The viewport “{{content}}” does not fit the page to the screen.',
      help: `Use “${RESPONSIVE}”.`,
    },
  },
  docs: {
    why: 'Without a viewport, a phone lays the page out as wide as a desktop and shrinks it. Google indexes pages as a phone sees them.',
    basis: {
      kind: 'vendor documentation',
      detail: 'Google Search Central on supported meta tags and mobile-first indexing.',
    },
    whenNot: 'On pages with a fixed layout, such as slides or print versions.',
    invalid: [pageExample('<title>Tide tables</title>'), pageExample('<meta name="viewport" content="width=1024">')],
    valid: [pageExample(TAG)],
  },
  check({ page, document, report }) {
    if (page.kind !== 'page') return;
    const tags = page.head.meta.filter(({ name }) => name === 'viewport');
    if (tags.some(({ content }) => FITS_SCREEN.test(content) || isTemplated(content))) return;
    const tag = tags.at(-1);
    if (tag) {
      const remedy = suggestValue(document, tag.element, 'content', RESPONSIVE);
      return report('invalid', placeOf(document, tag, 'content'), { content: excerpt(tag.content) }, remedy);
    }
    // Before the title, so that a charset declaration stays first.
    const at = page.title?.start;
    const suggestions =
      at === undefined ? [] : [{ message: 'Add a viewport.', edits: [{ start: at, end: at, text: TAG }] }];
    report('missing', headTagOf(page, document), {}, { suggestions });
  },
});
