import type { Limits, Rendered } from '@answerwright/core';
import { DEFAULT_LIMITS, reasonOf } from '@answerwright/core/internal';
import { parseDocument } from '@answerwright/document';
import type { BrowserContext, Page, Route } from 'playwright-core';
import { parseUrl, shownUrl } from '../site/urls.js';
import { launchChromium } from './chromium.js';
import { type CrawlOptions, readCrawlOptions } from './options.js';
import { openRelay, type Serve } from './relay.js';

/** A running Chromium. */
export interface Renderer {
  /** What a page holds once its scripts have run, or nothing, after a notice. With `serve`, no request leaves the process. */
  render(url: string, serve?: Serve): Promise<Rendered | undefined>;
  close(): Promise<void>;
}

/** How long a page that keeps loading gets after `DOMContentLoaded`, in milliseconds. */
const SETTLING = 5000;
/** These describe the bytes on the wire, or would send the browser to the network. */
const DROPPED_HEADERS =
  /^(?:content-(?:encoding|length|type|disposition)|transfer-encoding|connection|location|link|alt-svc)$/;

const FIRST_PAINT = `performance.getEntriesByName('first-contentful-paint')[0]?.startTime`;
const VIOLATIONS = `axe.run(document, { resultTypes: ['violations'], iframes: false }).then(({ violations }) =>
  violations.map(({ id, impact, help, nodes }) =>
    ({ id, impact: impact ?? undefined, help, selectors: nodes.map(({ target }) => target.flat().join(' ')) })))`;

/** Starts Chromium. It rejects with a `UsageError` when that, playwright-core or axe-core is missing. */
export async function openRenderer(
  options: CrawlOptions & { limits?: Limits; onNotice?: (text: string) => void } = {},
): Promise<Renderer> {
  const { limits = DEFAULT_LIMITS, onNotice } = options;
  const settings = readCrawlOptions(options);
  const { browser, axeSource } = await launchChromium();

  async function inspect(context: BrowserContext, url: string, serve: Serve): Promise<Rendered> {
    const page = await context.newPage();
    await routeThrough(context, page, serve);
    await page.goto(url, { waitUntil: 'domcontentloaded', timeout: settings.timeout });
    await page
      .waitForLoadState('networkidle', { timeout: Math.min(SETTLING, settings.timeout) })
      .catch(() => undefined);
    const content = summarise(await page.content(), url, limits);
    const firstPaint = await page.evaluate<number | undefined>(FIRST_PAINT);
    const accessibility = await page.evaluate<Rendered['accessibility']>(`${axeSource};\n${VIOLATIONS}`);
    return { ...content, firstPaint: firstPaint && Math.round(firstPaint), accessibility };
  }

  return {
    close: () => browser.close(),
    async render(url, serve) {
      const relay = openRelay(settings, parseUrl(url)?.origin ?? '', limits);
      let context: BrowserContext | undefined;
      let timer: NodeJS.Timeout | undefined;
      try {
        context = await browser.newContext({
          userAgent: settings.userAgent,
          serviceWorkers: 'block',
          acceptDownloads: false,
        });
        // One timeout each for loading, settling and axe-core. A script that never ends would hold any of them up for good.
        const allowed = Math.min(settings.timeout * 3, 2 ** 31 - 1);
        const late = new Promise<never>((_, reject) => {
          timer = setTimeout(() => reject(new Error(`it took more than ${allowed} ms`)), allowed);
        });
        return await Promise.race([inspect(context, url, serve ?? relay.serve), late]);
      } catch (thrown) {
        onNotice?.(`Could not render ${shownUrl(url)}: ${reasonOf(thrown)}`);
        return undefined;
      } finally {
        clearTimeout(timer);
        relay.close();
        await context?.close().catch(() => undefined);
      }
    },
  };
}

async function routeThrough(context: BrowserContext, page: Page, serve: Serve): Promise<void> {
  let entered = false;
  async function answer(route: Route): Promise<void> {
    const request = route.request();
    const navigation = request.isNavigationRequest();
    const top = navigation && request.frame() === page.mainFrame();
    if (top) {
      // A 204 leaves the page in place, so that a redirecting script does not get another page measured.
      if (entered) return route.fulfill({ status: 204 });
      entered = true;
    }
    if (/^(?:media|ping|eventsource)$/.test(request.resourceType())) return route.abort();
    const payload = request.postDataBuffer() ?? undefined;
    const readable = /^(?:fetch|xhr|document|other)$/.test(request.resourceType()) && !top;
    const served = await serve(request.url(), {
      method: request.method(),
      headers: request.headers(),
      payload,
      navigation,
      readable,
    });
    if (!served) return route.abort();
    const headers = Object.entries(served.headers ?? {})
      .filter(([name]) => !DROPPED_HEADERS.test(name))
      .map(([name, value]) => [name, name === 'set-cookie' ? value : value.replaceAll('\n', ', ')] as const);
    const { status, contentType, body } = served;
    return route.fulfill({ status, contentType, headers: Object.fromEntries(headers), body: Buffer.from(body) });
  }
  await context.route('**/*', (route) => answer(route).catch(() => route.abort().catch(() => undefined)));
}

/** Reads the rendered markup as the raw one is read, so that the two can be compared. */
function summarise(html: string, url: string, limits: Limits): Omit<Rendered, 'firstPaint' | 'accessibility'> {
  const { document, page } = parseDocument(html, { format: 'html', limits });
  const canonical = page?.head.links.find(({ rel, inHead }) => inHead && rel.includes('canonical'))?.href;
  return {
    title: page?.title?.text,
    description: page?.head.meta.find(({ name }) => name === 'description')?.content,
    canonical: canonical && (parseUrl(canonical, url)?.href ?? canonical),
    words: document.prose.reduce((sum, { words }) => sum + words, 0),
    structuredData: page?.structuredData.length ?? 0,
  };
}
