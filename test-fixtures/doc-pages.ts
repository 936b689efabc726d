import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { ROOT } from './project.js';

const parser = unified().use(remarkParse).use(remarkGfm);
const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];

/** The README and the pages directly under docs/. */
export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

const read = new Map();

/** A page's mdast nodes, in the order of its text. */
export function nodesOf(file) {
  if (!read.has(file)) read.set(file, flatten(parser.parse(readFileSync(join(ROOT, file), 'utf8'))));
  return read.get(file);
}

/** The fenced blocks in these languages. `mode` and `names` come from a `<!-- sample: mode names… -->` above one. */
export function samples(...languages) {
  return PAGES.flatMap((file) =>
    nodesOf(file).flatMap((node, index, nodes) => {
      if (node.type !== 'code' || !languages.includes(node.lang)) return [];
      const [mode, ...names] = /^<!-- sample: (.+) -->$/.exec(nodes[index - 1]?.value)?.[1].split(' ') ?? [];
      return { file, place: `${file}:${node.position.start.line}`, lang: node.lang, code: node.value, mode, names };
    }),
  );
}

/** The ids that GitHub gives a page's headings. */
export function anchorsOf(file) {
  const textOf = (node) => node.value ?? node.children?.map(textOf).join('') ?? '';
  return nodesOf(file)
    .filter(({ type }) => type === 'heading')
    .map((heading) =>
      textOf(heading)
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-'),
    );
}
