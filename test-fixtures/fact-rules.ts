import { join } from 'node:path';
import { ruleTester } from './lint.js';
import { project } from './project.js';
import { RECORD } from './record.js';

/** Like `ruleTester`, with a record: by default the sample one, or else YAML or data. */
export function factTester(id, usual = RECORD) {
  return (text, { record = usual, ...rest } = {}) => {
    const facts = typeof record === 'string' ? join(project({ 'facts.yaml': record }), 'facts.yaml') : record;
    return ruleTester(id)(text, { ...rest, config: { facts } });
  };
}

export const HTML = { file: 'page.html' };
export const texts = (findings) => findings.map(({ text }) => text);
export const jsonLd = (data) => `<script type="application/ld+json">${JSON.stringify(data, null, 1)}</script>`;
export const htmlPage = (head, body = '<main><h1>Plans</h1></main>') =>
  `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`;
