import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { comparable, faultOf } from '../../page/addresses.js';
import { isTemplated } from '../../page/applicability.js';
import { canonicalsOf, counts, metaOf } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { placeOf, suggestValue } from '../../page/places.js';
import { parseUrl } from '../../site/urls.js';

const HELP = 'Write the canonical URL in og:url too.';

export const ogUrlMismatch = defineRule({
  id: 'og-url-mismatch',
  scope: 'page',
  description: 'Require og:url to be the canonical URL',
  severity: { recommended: 'warning' },
  messages: {
    origin: { message: 'og:url is on {{shared}}, but the canonical URL is on {{canonical}}.', help: HELP },
    slash: { message: 'og:url and the canonical URL differ by a trailing slash.', help: HELP },
    other: { message: 'og:url is “{{url}}”, which is not the page’s canonical URL.', help: HELP },
  },
  docs: {
    why: 'Social networks treat `og:url` as the page’s canonical: they take the preview from that URL and count shares for it. A layout that sets it once makes every page preview as the home page.',
    basis: { kind: 'specification', detail: 'The Open Graph protocol defines `og:url` as the canonical URL.' },
    whenNot: 'When `og:url` keeps a former URL on purpose, to keep its share counts.',
    invalid: [
      pageExample(
        '<link rel="canonical" href="https://tidewater.example/tides/">\n<meta property="og:url" content="https://tidewater.example/">',
      ),
    ],
    valid: [
      pageExample(
        '<link rel="canonical" href="https://tidewater.example/">\n<meta property="og:url" content="https://tidewater.example">',
      ),
    ],
  },
  check({ page, document, report }) {
    const tag = metaOf(page, 'og:url');
    if (!tag || page.kind !== 'page') return;
    const written = tag.content.trim();
    const canonicals = canonicalsOf(page).filter(counts);
    const [canonical] = canonicals;
    // A canonical with a fault of its own is no measure.
    if (!canonical || isTemplated(written) || canonicals.some(({ href }) => isTemplated(href) || faultOf(page, href)))
      return;
    // A relative og:url is read beside the canonical, as the page's own address may be that of a preview.
    const shared = parseUrl(written, canonical.href);
    const [a, b] = [comparable(page, shared?.href ?? written), comparable(page, canonical.href)];
    if (canonicals.some(({ href }) => comparable(page, href) === a)) return;

    const at = placeOf(document, tag, 'content');
    const details = {
      ...suggestValue(document, tag.element, 'content', canonical.href),
      data: { canonical: canonical.href },
    };
    const origin = parseUrl(canonical.href)?.origin;
    if (shared?.host && shared.origin !== origin)
      report('origin', at, { shared: shared.origin, canonical: origin }, details);
    else if (`${a}/` === b || `${b}/` === a) report('slash', at, {}, details);
    else report('other', at, { url: excerpt(written, 100) }, details);
  },
});
