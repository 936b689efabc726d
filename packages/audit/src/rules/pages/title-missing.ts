import { defineRule } from '@answerwright/core';
import { pageExample } from '../../page/examples.js';
import { headTagOf } from '../../page/places.js';

export const titleMissing = defineRule({
  id: 'title-missing',
  scope: 'page',
  description: 'Require a title',
  severity: { recommended: 'error' },
  messages: {
    missing: { message: 'The page has no title.', help: 'Add a <title> to the head that says what the page is about.' },
    empty: { message: 'The page’s title is empty.', help: 'Say in it what the page is about.' },
  },
  docs: {
    why: 'Results, citations, tabs and bookmarks all name a page by its title. The `<title>` of an SVG image is not the page’s. Fragments, templates, redirect stubs, error pages and feeds need none.',
    basis: { kind: 'specification', detail: 'The HTML Standard requires one `title`, with text in it.' },
    whenNot: 'On HTML that is only ever embedded, such as an email or a widget’s frame.',
    invalid: [pageExample('<meta charset="utf-8">'), pageExample('<title></title>')],
    valid: [pageExample('<title>Tide tables | Tidewater</title>')],
  },
  check({ page, document, report }) {
    // A title that a script adds is for content-needs-js.
    if (page.kind !== 'page' || page.title?.text || page.rendered?.title) return;
    if (page.title) report('empty', page.title);
    else report('missing', headTagOf(page, document));
  },
});
