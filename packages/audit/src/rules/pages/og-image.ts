import { defineRule, type Location } from '@answerwright/core';
import { excerpt, groupBy } from '@answerwright/core/internal';
import { z } from 'zod';
import { faultOf, fileNameOf, isLocalTo, publicUrl } from '../../page/addresses.js';
import { isContent, isTemplated } from '../../page/applicability.js';
import { pageExample } from '../../page/examples.js';
import { placeOf, suggestValue } from '../../page/places.js';
import { shownSize } from '../../page/wording.js';
import type { Site } from '../../site/site.js';
import { withSite } from '../../site/site-rule.js';
import type { Resource } from '../../site/survey-data.js';
import { parseUrl, shownUrl } from '../../site/urls.js';

const IMAGE_TAG = /^(?:og:image(?::url)?|twitter:image(?::src)?)$/;
/** With a query, an image service may well convert it. */
const SVG_URL = /^[^?#]*\.svg(?:#|$)/i;
/** Servers give these to bots that they do not know, so they prove nothing. */
const REFUSALS = [401, 403, 429];
const ABSOLUTE = 'Write the image’s public URL in full, from https:// on.';
const REPLACE = 'Use a PNG or JPEG of 1200×630.';

const options = z.strictObject({
  minWidth: z.int().min(0).default(200).describe('The least width, in pixels.'),
  minHeight: z.int().min(0).default(200).describe('The least height, in pixels.'),
  maxBytes: z
    .int()
    .positive()
    .default(5 * 1024 ** 2)
    .describe('The most bytes.'),
  minRatio: z.number().positive().default(1.3).describe('The least width over height, for a large card.'),
  maxRatio: z.number().positive().default(3).describe('The most width over height.'),
});

const messages = {
  relative: { message: 'The URL in {{name}} is relative, which link previews do not resolve.', help: ABSOLUTE },
  unparseable: { message: '“{{part}}” in {{name}} is not a URL.', help: ABSOLUTE },
  scheme: { message: 'The URL in {{name}} starts with “{{part}}”, which link previews cannot fetch.', help: ABSOLUTE },
  local: { message: 'The URL in {{name}} points at {{part}}.', help: 'Build the site with its public address.' },
  svg: { message: 'The social image “{{image}}” is an SVG, which link previews do not show.', help: REPLACE },
  unreachable: {
    message: 'The social image {{url}} cannot be fetched: {{reason}}.',
    help: 'Publish it, or correct the URL.',
  },
  notImage: { message: 'The social image {{url}} is not an image.', help: 'Name the image file itself.' },
  small: { message: 'The social image {{url}} is only {{width}}×{{height}}.', help: REPLACE, severity: 'warning' },
  heavy: {
    message: 'The social image {{url}} is {{size}}.',
    help: 'Compress it to under {{limit}}.',
    severity: 'warning',
  },
  shape: {
    message: 'The social image {{url}} is {{width}}×{{height}}, so previews crop much of it.',
    help: REPLACE,
    severity: 'warning',
  },
} as const;

type Id = keyof typeof messages;
type Options = z.infer<typeof options>;

export const ogImage = defineRule<Id, Options>({
  id: 'og-image',
  scope: 'page',
  description: 'Require a social image that link previews can show',
  severity: { recommended: 'error' },
  options,
  messages,
  repeats: true,
  docs: {
    why: 'A preview whose image cannot be used shows none, and nothing on the page gives that away. In any host, the rule checks the URLs in `og:image` and `twitter:image`. In a site it also reads the file: it must exist and be a bitmap, and its size, weight and shape are warnings. Images on other hosts are fetched only with `--external`. A square image is fine unless the page asks for a large card.',
    basis: {
      kind: 'vendor documentation',
      detail:
        'Meta asks for at least 200×200 and advises 1200×630. X takes no SVG and at most 5 MB, and crops large cards to 2:1.',
    },
    whenNot: 'When the images are made after the audit, at deploy time.',
    invalid: [
      pageExample('<meta property="og:image" content="/card.png">'),
      pageExample('<meta property="og:image" content="https://tidewater.example/logo.svg">'),
    ],
    valid: [pageExample('<meta property="og:image" content="https://tidewater.example/card.png">')],
  },
  check({ page, document, report }) {
    if (!isContent(page)) return;
    const tags = page.head.meta.filter(({ name, content }) => IMAGE_TAG.test(name) && !isTemplated(content));
    for (const [tag, ...others] of groupBy(tags, ({ content }) => content.trim()).values()) {
      const written = tag.content.trim();
      const found = faultOf(page, written);
      const id = found?.fault ?? (SVG_URL.test(written) ? 'svg' : undefined);
      // An empty tag is for og-missing.
      if (!id || id === 'empty') continue;
      const values = { name: tag.name, part: excerpt(found?.part ?? ''), image: excerpt(fileNameOf(written)) };
      const remedy = suggestValue(
        document,
        tag.element,
        'content',
        id === 'relative' ? publicUrl(page, written) : undefined,
      );
      const related = others
        .filter(({ start }) => start !== tag.start)
        .map((other) => placeOf(document, other, 'content'));
      report(id, placeOf(document, tag, 'content'), values, { ...remedy, related });
    }
  },
  checkSite: withSite<Options, Id>(({ site, options, report }) => {
    for (const [url, use] of usesOf(site)) {
      const resource = site.resource(url);
      const [at, ...related] = use.places;
      const fault = resource && (fetchFault(resource) ?? fileFault(resource, use, options));
      if (!at || !fault) continue;
      const values = { url: shownUrl(url), image: excerpt(fileNameOf(url)), ...fault[1] };
      report(fault[0], at, values, { related, data: { target: shownUrl(url) } });
    }
  }),
});

/** The pages that name an image, and the most that any of them asks of it. */
interface Use {
  places: Location[];
  /** Whether it is a page's first Open Graph image. Later ones are alternatives, often in other shapes. */
  leads: boolean;
  /** Whether X shows it in a large card. */
  large: boolean;
}

function usesOf({ pages }: Site): Map<string, Use> {
  const uses = new Map<string, Use>();
  for (const { kind, card, url: pageUrl } of pages) {
    if (kind !== 'page') continue;
    const leading = card.images.find(({ name }) => name.startsWith('og:'));
    const onX = card.images.find(({ name }) => name.startsWith('twitter:')) ?? leading;
    const seen = new Set<string>();
    for (const { url, at } of card.images) {
      const parsed = parseUrl(url);
      // What the URL alone gives away has been reported with its page.
      if (seen.has(url) || SVG_URL.test(url) || (parsed && isLocalTo(pageUrl, parsed))) continue;
      seen.add(url);
      const use = uses.get(url) ?? { places: [], leads: false, large: false };
      use.places.push(at);
      use.leads ||= url === leading?.url;
      use.large ||= card.large && url === onX?.url;
      uses.set(url, use);
    }
  }
  return uses;
}

type Fault = [id: Id, values?: object];

function fetchFault({ status, failure }: Resource): Fault | undefined {
  // Our own limits, and robots.txt's word to us, say nothing of what a preview gets.
  if (failure)
    return ['blocked', 'too-large'].includes(failure.kind) ? undefined : ['unreachable', { reason: failure.reason }];
  return status >= 400 && !REFUSALS.includes(status) ? ['unreachable', { reason: `it answers ${status}` }] : undefined;
}

function fileFault({ status, file, image }: Resource, { leads, large }: Use, limits: Options): Fault | undefined {
  if (status !== 200) return undefined;
  if (file !== undefined || (image && !image.type)) return ['notImage'];
  const { type, width, height, bytes = 0 } = image ?? {};
  if (type === 'svg') return ['svg'];
  if (bytes > limits.maxBytes) return ['heavy', { size: shownSize(bytes), limit: shownSize(limits.maxBytes) }];
  if (!width || !height || !(leads || large)) return undefined;
  if (width < limits.minWidth || height < limits.minHeight) return ['small', { width, height }];
  const least = large ? limits.minRatio : 1 / limits.maxRatio;
  return width / height < least || width / height > limits.maxRatio ? ['shape', { width, height }] : undefined;
}
