import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { comparable, faultOf, publicUrl } from '../../page/addresses.js';
import { isBound, isContent, isTemplated } from '../../page/applicability.js';
import { canonicalsOf, counts } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { isStranded, placeOf, START_OF_FILE, suggestValue } from '../../page/places.js';

const ABSOLUTE = 'Write the page’s public URL in full, from https:// on.';

export const canonicalInvalid = defineRule({
  id: 'canonical-invalid',
  scope: 'page',
  description: 'Require one usable canonical URL, in the head',
  severity: { recommended: 'error' },
  messages: {
    conflict: {
      message: 'The page names {{count}} different canonical URLs.',
      help: 'Keep one, in the head or in the Link header. Search engines may ignore them all.',
    },
    outside: {
      message: 'The canonical link is outside the head, where it does not count.',
      help: 'Move it into the head.',
    },
    empty: { message: 'The canonical link has no URL.', help: ABSOLUTE },
    unparseable: { message: 'The canonical “{{part}}” is not a URL.', help: ABSOLUTE },
    scheme: { message: 'The canonical URL starts with “{{part}}”, which is no web address.', help: ABSOLUTE },
    local: { message: 'The canonical URL points at {{part}}.', help: 'Build the site with its public address.' },
    relative: {
      message: 'The canonical URL is relative, so every copy of the page names itself.',
      help: ABSOLUTE,
      severity: 'warning',
    },
  },
  docs: {
    why: 'A canonical that cannot be used is ignored, and one on localhost points search engines at nothing. One on another domain is legal, and a preview on localhost may name itself. A link that a broken head strands is left to `head-broken`. Next.js streams slow metadata into the body; its `htmlLimitedBots` setting keeps it in the head.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on specifying a canonical URL.' },
    whenNot: 'On a development build that is never published.',
    invalid: [
      pageExample('<link rel="canonical" href="http://localhost:3000/tides/">'),
      pageExample(
        '<title>Tide tables</title>',
        '<h1>Tide tables</h1>\n<link rel="canonical" href="https://tidewater.example/">',
      ),
    ],
    valid: [pageExample('<link rel="canonical" href="https://tidewater.example/tides/">')],
  },
  check({ page, document, report }) {
    if (!isContent(page)) return;
    // In a template or fragment, neither the end of the head nor the branch that is taken is known.
    const finished = page.kind === 'page';
    const known = canonicalsOf(page).filter(
      ({ href, tag }) => !isTemplated(href) && !(tag && isBound(tag.element, 'href')),
    );
    const counted = new Map(
      known
        .filter((canonical) => counts(canonical) && canonical.href)
        .map(({ href, tag }) => [comparable(page, href), tag]),
    );
    for (const { href, tag } of known) {
      if (finished && tag && !tag.inHead && !isStranded(page, tag)) {
        if (!counted.has(comparable(page, href))) report('outside', tag);
        continue;
      }
      const found = faultOf(page, href);
      if (!found) continue;
      const full = found.fault === 'relative' ? publicUrl(page, href) : undefined;
      const remedy = suggestValue(document, tag?.element, 'href', full);
      report(found.fault, placeOf(document, tag, 'href'), { part: excerpt(found.part) }, remedy);
    }
    // With no address to resolve it against, a relative URL may well be the same as an absolute one.
    const urls = [...counted.keys()].filter((url) => URL.canParse(url));
    const [first, second, ...rest] = urls.map((url) => counted.get(url) ?? START_OF_FILE);
    if (finished && first && second) {
      report('conflict', second, { count: urls.length }, { related: [first, ...rest], data: { urls } });
    }
  },
});
