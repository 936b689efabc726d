import { extname } from 'node:path';
import type { Source } from '@answerwright/core';
import { createSource } from '@answerwright/core/internal';
import { openRenderer } from '../live/render.js';
import type { BuiltSource } from './built-source.js';

/** A browser refuses these unless they come with their type; it works the others out. */
const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.htm', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.mjs', 'text/javascript'],
  ['.css', 'text/css'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.wasm', 'application/wasm'],
]);

export interface BuildRenderer {
  /** The same source, with what the browser made of it. */
  render(page: Source, build: BuiltSource): Promise<Source>;
  close(): Promise<void>;
}

/** Renders the pages of a build with no server and no network: the browser's requests are answered from disk. */
export async function openBuildRenderer(options: Parameters<typeof openRenderer>[0]): Promise<BuildRenderer> {
  const renderer = await openRenderer(options);
  return {
    async render(page, build) {
      const { file, text, delivery } = page;
      if (!delivery?.url || delivery.status !== 200) return page;
      const rendered = await renderer.render(delivery.url, (url) => {
        const found = build.body(url);
        return Promise.resolve(found && { ...found, contentType: TYPES.get(extname(found.path).toLowerCase()) });
      });
      return createSource(file, text, 'html', { ...delivery, rendered });
    },
    close: () => renderer.close(),
  };
}
