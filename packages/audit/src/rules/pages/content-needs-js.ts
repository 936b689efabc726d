import { defineRule, type Page } from '@answerwright/core';
import { attribute, attributeRange } from '@answerwright/document/internal';
import { z } from 'zod';
import { findShell, shownWords } from '../../page/app-shell.js';
import { wantsListing } from '../../page/applicability.js';
import { canonicalsOf, metaOf } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { headTagOf, startTagOf } from '../../page/places.js';
import { listed } from '../../page/wording.js';

const PRERENDER = 'Render it on the server or at build time. Most AI crawlers run no scripts.';

export const contentNeedsJs = defineRule({
  id: 'content-needs-js',
  scope: 'page',
  description: 'Require content and metadata in the HTML that is served',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    shellWords: z.int().min(0).default(10).describe('The most words that an app shell has, menus aside.'),
    addedWords: z
      .int()
      .positive()
      .default(50)
      .describe('With `--render`: the fewest words that scripts must add to count.'),
    addedShare: z
      .number()
      .min(0)
      .max(1)
      .default(0.5)
      .describe('With `--render`: the share of the words that scripts may add.'),
  }),
  messages: {
    shell: { message: 'The page is an empty shell until its scripts run.', help: PRERENDER },
    added: { message: 'Without scripts, the page lacks {{parts}}.', help: PRERENDER },
  },
  docs: {
    why: 'A crawler that runs no scripts sees only the HTML as served. From that alone, the rule reports an empty app shell. With `--render` it also reports main content, a title, a description, a canonical or JSON-LD that only a browser gets. Content that React streams in a hidden element is in the HTML, and counts. Pages marked `noindex` are passed over.',
    basis: {
      kind: 'vendor documentation',
      detail:
        'Google Search Central’s JavaScript SEO basics advises rendering on the server, as not all bots run scripts.',
    },
    whenNot: 'On an app behind a login, or on a source `index.html` that the build prerenders.',
    invalid: [pageExample('<script type="module" src="/app.js"></script>', '<div id="root"></div>')],
    valid: [
      pageExample(
        '<script type="module" src="/app.js"></script>',
        '<div id="root">\n  <h1>Tide tables</h1>\n  <p>High tide is at noon.</p>\n</div>',
      ),
    ],
  },
  check({ page, document, options, now, report }) {
    if (page.kind !== 'page') return;
    const { rendered } = page;
    const shell = findShell(page, document, options.shellWords);
    if ((!shell && !rendered) || !wantsListing(page, now)) return;
    const body = shell?.mount
      ? attributeRange(document.source.text, shell.mount)
      : startTagOf(page, document, 'body', 'html');
    if (!rendered) return report('shell', body);

    const added = rendered.words - shownWords(page, document);
    const content = shell ? added > 0 : added >= options.addedWords && added > rendered.words * options.addedShare;
    const parts = [
      ...(content ? [shell ? 'its main content' : 'most of its main content'] : []),
      ...addedMetadata(page),
    ];
    if (parts.length > 0) report('added', content ? body : headTagOf(page, document), { parts: listed(parts) });
  },
});

function addedMetadata(page: Page): string[] {
  const { rendered, scripts, title } = page;
  const blocks = scripts.filter((script) => /^\s*application\/ld\+json/i.test(attribute(script, 'type') ?? '')).length;
  const parts = {
    'its title': rendered?.title && !title?.text,
    'its description': rendered?.description && !metaOf(page, 'description'),
    'its canonical URL': rendered?.canonical && canonicalsOf(page).length === 0,
    [blocks > 0 ? 'some of its JSON-LD' : 'its JSON-LD']: (rendered?.structuredData ?? 0) > blocks,
  };
  return Object.entries(parts).flatMap(([part, isAdded]) => (isAdded ? part : []));
}
