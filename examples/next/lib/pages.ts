import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pageGraph, sitePage } from '@answerwright/publish';
import { meta, record } from './site';

/** Each file of content/ is read once, for its page, its tags, the sitemap and the content API. */
export const pages = readdirSync(join(process.cwd(), 'content')).map((file) => {
  const source = readFileSync(join(process.cwd(), 'content', file), 'utf8');
  const name = basename(file, '.mdx');
  const slug = name === 'index' ? '' : name;
  const url = meta.url + slug;
  const graph = pageGraph(source, { url, record, format: 'mdx' });
  return { ...sitePage(source, { url, record, file }), graph, slug, file, source };
});
