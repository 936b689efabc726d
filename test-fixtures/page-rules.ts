import { auditHtml } from '@answerwright/audit';
import { NOW, ruleTester } from './lint.js';

const BODY = '<h1>Tide tables</h1><p>Times and heights for 400 harbours.</p>';

/** A whole page around some metadata. */
export function withHead(head = '', body = BODY) {
  return `<!doctype html>\n<html lang="en">\n<head>${head}</head>\n<body>${body}</body></html>`;
}

export const withBody = (body) => withHead('<title>Tidewater</title>', body);
export const meta = (name, content) =>
  `<meta ${name.startsWith('og:') ? 'property' : 'name'}="${name}" content="${content}">`;
export const canonical = (href) => `<link rel="canonical" href="${href}">`;
export const NOINDEX = meta('robots', 'noindex');

/** HTML files that are no pages, as rows of a name, a text and settings. None has any metadata. */
export const NON_PAGES = [
  ['a fragment', BODY, {}],
  ['a template', '<!doctype html><html><head>{% include "head.html" %}</head><body>{{ content }}</body></html>', {}],
  [
    'a redirect stub',
    '<!doctype html><html><head><meta http-equiv="refresh" content="0; url=/tides/"></head></html>',
    {},
  ],
  [
    'an error page',
    '<!doctype html><html><head></head><body><h1>Page not found</h1></body></html>',
    { file: '404.html' },
  ],
  ['a feed', '<?xml version="1.0"?><rss version="2.0"><channel></channel></rss>', {}],
];

/** `lint` runs a rule on a loose file. `served` runs it on a page with a URL, a status or headers. */
export function pageTester(id) {
  const lint = ruleTester(id);
  return {
    lint: (text, settings) => lint(text, { file: 'page.html', ...settings }),
    served: async (text, delivery) =>
      (await auditHtml(text, { url: 'https://tidewater.example/tides/', now: NOW, only: [id], ...delivery })).findings,
  };
}
