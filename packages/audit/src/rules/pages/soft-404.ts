import { defineRule, type Document, type Page, type PageText } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { z } from 'zod';
import { isBlank, programsOf, proseWords } from '../../page/app-shell.js';
import { wantsListing } from '../../page/applicability.js';
import { pageExample } from '../../page/examples.js';
import { EXPLAINS, isErrorNotice } from '../../page/phrases.js';
import { startTagOf } from '../../page/places.js';
import { titleParts } from '../../page/starters.js';

export const soft404 = defineRule({
  id: 'soft-404',
  scope: 'page',
  description: 'Disallow empty pages and error notices that are served as a success',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    maxWords: z.int().positive().default(60).describe('The most words in the main content of an error notice.'),
  }),
  messages: {
    notice: {
      message: 'The page says “{{text}}”, but is served as an ordinary page.',
      help: 'Answer with an error status such as 404, or mark the page noindex.',
    },
    empty: { message: 'The page has no content.', help: 'Fill it, or remove it so that its URL answers 404.' },
  },
  docs: {
    why: 'A crawler takes status 200 at its word, so it either lists the error notice or learns to distrust the site’s answers. The rule looks for a short page whose title or first heading is an error notice and nothing else, and for a page that shows nothing and runs no script. Articles about errors, pages of images, app shells and files such as `404.html` are not reported.',
    basis: {
      kind: 'vendor documentation',
      detail: 'Google Search Central on soft 404 errors. It publishes no test, so this one is a heuristic.',
    },
    whenNot: 'On a gallery of error-page designs.',
    invalid: [
      pageExample('<title>Tidewater</title>', '<h1>Page not found</h1>\n<p>Try the <a href="/">home page</a>.</p>'),
    ],
    valid: [
      pageExample(
        '<title>404 Not Found</title>',
        '<h1>404 Not Found</h1>\n<p>This status code means that the harbour is unknown.</p>',
      ),
    ],
  },
  check({ page, document, options, now, report }) {
    if ((page.status ?? 200) !== 200 || proseWords(document) > options.maxWords || !wantsListing(page, now)) return;
    const notice = (page.rendered?.words ?? 0) > options.maxWords ? undefined : findNotice(page, document);
    if (notice) report('notice', notice, { text: excerpt(notice.text) });
    else if (programsOf(page).length === 0 && isBlank(page, document)) {
      report('empty', startTagOf(page, document, 'body', 'html'));
    }
  },
});

function findNotice({ title }: Page, { sections, prose }: Document): PageText | undefined {
  const documents = sections.some(({ blocks }) => blocks.some(({ kind }) => kind === 'code' || kind === 'table'));
  if (documents || prose.some(({ text }) => EXPLAINS.test(text))) return undefined;
  const heading = sections.find((section) => section.heading)?.heading;
  const lead = heading ?? (prose.length === 1 ? prose[0] : undefined);
  if (lead && isErrorNotice(lead.text)) return lead;
  // A bare number in a title may be that of a room, an issue or a page of results.
  const part = titleParts(title?.text ?? '').find(
    (text) => isErrorNotice(text) && (!heading || !/^\W*\d+$/.test(text)),
  );
  return title && part !== undefined ? { start: title.start, end: title.end, text: part } : undefined;
}
