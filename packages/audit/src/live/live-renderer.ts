import type { Rendered } from '@answerwright/core';
import { localUrl } from '../site/urls.js';
import type { Answer } from './client.js';
import type { Crawl } from './plan.js';
import { openRelay } from './relay.js';
import { openRenderer } from './render.js';

/** Renders the pages of a crawl from the text that the crawl fetched. */
export interface LiveRenderer {
  render(page: Answer, text: string): Promise<Rendered | undefined>;
  close(): Promise<void>;
}

export async function openLiveRenderer({ seeds, info, limits, onNotice }: Crawl): Promise<LiveRenderer> {
  const renderer = await openRenderer({ ...seeds.settings, limits, onNotice });
  const relay = openRelay(seeds.settings, seeds.origin, limits, (url) => localUrl(info, url));
  return {
    render: (page, text) =>
      renderer.render(page.url, async (url, request) => {
        if (url !== page.url || !request.navigation) return relay.serve(url, request);
        return { status: 200, body: Buffer.from(text), contentType: 'text/html; charset=utf-8', headers: page.headers };
      }),
    async close() {
      relay.close();
      await renderer.close();
    },
  };
}
