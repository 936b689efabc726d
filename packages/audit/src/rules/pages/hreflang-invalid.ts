import { defineRule, type Page } from '@answerwright/core';
import { excerpt, groupBy, isHreflang, isLanguageTag } from '@answerwright/core/internal';
import { comparable, faultOf, publicUrl } from '../../page/addresses.js';
import { isBound, isContent, isTemplated, wantsListing } from '../../page/applicability.js';
import { alternatesOf, canonicalsOf, type Declared } from '../../page/declarations.js';
import { pageExample } from '../../page/examples.js';
import { intendedTag } from '../../page/intended-tag.js';
import { isStranded, placeOf, respellValue, START_OF_FILE, suggestValue } from '../../page/places.js';
import { parseUrl, percentDecode, UNKNOWN_ORIGIN } from '../../site/urls.js';

const ABSOLUTE = 'Write each translation’s public URL in full, from https:// on.';
const CODE = 'Use a two-letter language, then any script and two-letter country, as in “{{example}}”.';
const link = (code: string, path: string): string =>
  `<link rel="alternate" hreflang="${code}" href="https://tidewater.example${path}">`;

export const hreflangInvalid = defineRule({
  id: 'hreflang-invalid',
  scope: 'page',
  description: 'Require hreflang links that search engines can use',
  severity: { recommended: 'error' },
  messages: {
    code: { message: '“{{code}}” is not a valid hreflang code.', help: CODE },
    unsupported: {
      message: '“{{code}}” is a language tag, but not one that Google supports.',
      help: CODE,
      severity: 'warning',
    },
    repeated: { message: 'The hreflang code “{{code}}” names more than one URL.', help: 'Keep one URL for each code.' },
    outside: {
      message: 'The hreflang links are outside the head, where they do not count.',
      help: 'Move them into the head.',
    },
    empty: { message: 'An hreflang link has no URL.', help: ABSOLUTE },
    unparseable: { message: 'The hreflang target “{{part}}” is not a URL.', help: ABSOLUTE },
    scheme: { message: 'An hreflang URL starts with “{{part}}”, which is no web address.', help: ABSOLUTE },
    local: { message: 'An hreflang URL points at {{part}}.', help: 'Build the site with its public address.' },
    relative: { message: 'An hreflang URL is relative.', help: ABSOLUTE },
    self: {
      message: 'The hreflang links leave out the page itself.',
      help: 'Add one with this page’s language and URL.',
      severity: 'info',
    },
    fallback: {
      message: 'The hreflang links have no x-default.',
      help: 'Add one for readers whose language is not listed.',
      severity: 'info',
    },
  },
  docs: {
    why: 'A link with a bad code or a relative URL is ignored without notice, and readers get the wrong language. `en-UK` and `jp` are the usual slips. The rule reads `<link>` tags and the `Link` header; links that share a fault are one finding. Those that a broken head strands are not reported as misplaced, since `head-broken` names them.',
    basis: { kind: 'vendor documentation', detail: 'Google Search Central on localized versions of a page.' },
    whenNot: 'When the links serve only a language switcher of your own.',
    invalid: [pageExample([link('en-UK', '/'), link('x-default', '/')].join('\n'))],
    valid: [pageExample([link('en-GB', '/'), link('de', '/de/'), link('x-default', '/')].join('\n'))],
  },
  check({ page, document, now, report }) {
    if (!isContent(page)) return;
    const alternates = alternatesOf(page);
    const known = alternates.filter(({ href, tag }) => !isTemplated(href) && !(tag && isBound(tag.element, 'href')));

    for (const { hreflang, tag } of alternates) {
      if (isTemplated(hreflang) || isHreflang(hreflang.trim())) continue;
      const intended = intendedTag(hreflang.trim(), isHreflang);
      const remedy = intended?.certain
        ? respellValue(page, document, tag?.element, 'hreflang', intended.tag)
        : suggestValue(document, tag?.element, 'hreflang', intended?.tag);
      const values = { code: excerpt(hreflang), example: intended?.tag ?? 'en-GB' };
      const id = !intended && isLanguageTag(hreflang) ? 'unsupported' : 'code';
      report(id, placeOf(document, tag, 'hreflang'), values, remedy);
    }

    const faulty = known.flatMap((alternate) => {
      const found = faultOf(page, alternate.href);
      return found ? { ...alternate, ...found } : [];
    });
    for (const [{ fault, part, href, tag }, ...others] of groupBy(faulty, (each) => each.fault).values()) {
      const remedy = suggestValue(
        document,
        tag?.element,
        'href',
        fault === 'relative' ? publicUrl(page, href) : undefined,
      );
      const related = others.map((other) => placeOf(document, other.tag, 'href'));
      report(fault, placeOf(document, tag, 'href'), { part: excerpt(part) }, { ...remedy, related });
    }

    // In a template or fragment, neither the end of the head nor the branch that is taken is known.
    if (page.kind !== 'page') return;
    const coded = known.filter(({ hreflang }) => !isTemplated(hreflang));
    for (const [first, ...others] of groupBy(coded, ({ hreflang }) => hreflang.trim().toLowerCase()).values()) {
      const other = others.find(({ href }) => comparable(page, href) !== comparable(page, first.href));
      if (!other) continue;
      report(
        'repeated',
        other.tag ?? START_OF_FILE,
        { code: excerpt(other.hreflang) },
        { related: [first.tag ?? START_OF_FILE] },
      );
    }
    const [outside, ...related] = alternates.flatMap(({ tag }) =>
      tag && !tag.inHead && !isStranded(page, tag) ? tag : [],
    );
    if (outside) return report('outside', outside, {}, { related });

    const [first] = alternates;
    if (!first || coded.length < alternates.length || !wantsListing(page, now)) return;
    const at = first.tag ?? START_OF_FILE;
    if (faulty.length === 0 && omitsItself(page, alternates)) report('self', at);
    const codes = new Set(alternates.map(({ hreflang }) => hreflang.trim().toLowerCase().replace('_', '-')));
    if (codes.size > 1 && !codes.has('x-default')) report('fallback', at);
  },
});

/** Paths alone are compared, and loosely: a preview has another host, and hosts differ in how they name files. */
function omitsItself(page: Page, alternates: readonly Declared[]): boolean {
  const pathOf = (url: string): string =>
    percentDecode(parseUrl(url, page.url)?.pathname ?? url).replace(/(?:\/index)?\.html?$|\/$/, '');
  const canonicals = canonicalsOf(page).filter(({ href }) => !isTemplated(href) && !faultOf(page, href));
  const own = [page.url ?? [], canonicals.map(({ href }) => href)].flat().map(pathOf);
  // A folder whose address is unknown may be published under any path.
  const anywhere = canonicals.length === 0 && page.url?.startsWith(UNKNOWN_ORIGIN);
  const listed = alternates.map(({ href }) => pathOf(href));
  return (
    own.length > 0 && !own.some((path) => listed.some((other) => (anywhere ? other.endsWith(path) : other === path)))
  );
}
