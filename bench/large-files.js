// Files that are large in one way each.
import { nameOf, writer } from './prose.js';

const markdown = (body) => `---\ntitle: Harbour notes\n---\n\n# Harbour notes\n\n${body}\n`;
const html = (body, head = '') =>
  `<!doctype html><html lang="en"><head><title>Harbour notes</title>${head}</head><body><main><h1>Harbour notes</h1>${body}</main></body></html>`;
const CJK = [...'港口船舶货物泊位引航清单发票海关起重机集装箱时间表航线'];

/** Each is [the file's extension, what wraps the parts, one part]. */
const SHAPES = {
  paragraph: ['md', markdown, (w) => `${w.sentence()} `],
  table: [
    'md',
    (rows) => markdown(`| Plan | Price | Notes |\n| - | - | - |\n${rows}`),
    (w, n) => `| Fleet ${n % 10} | $${10 + w.below(90)} per month | ${w.sentence()} |\n`,
  ],
  list: ['md', markdown, (w) => `- ${w.sentence()}\n`],
  cjk: ['md', markdown, (w, n) => Array.from({ length: 20 }, () => w.pick(CJK)).join('') + (n % 3 ? '，' : '。')],
  headings: ['md', markdown, (w, n) => `## What is the ${nameOf(n)} ${w.word()}?\n\n${w.sentences(2)}\n\n`],
  links: ['md', markdown, (w, n) => `See the [${w.word()} guide](https://tidewater.example/${n}#${w.word()}).\n`],
  prices: ['md', markdown, (w, n) => `Tidewater Fleet ${n % 10} costs $${10 + w.below(90)} per month. `],
  'one-line-html': [
    'html',
    html,
    (w, n) =>
      `<section><h2 id="s${n}">${nameOf(n)} ${w.word()}</h2><p>${w.sentences(2)} <a href="#s${n + w.below(3)}">${w.word()}</a></p><img src="/${n}.png"></section>`,
  ],
  'json-ld': [
    'html',
    (nodes) =>
      html(
        `<p>${writer(1).sentences(20)}</p>`,
        `<script type="application/ld+json">{"@context":"https://schema.org","@graph":[${nodes.slice(0, -1)}]}</script>`,
      ),
    (w, n) =>
      `${JSON.stringify({
        '@type': 'Product',
        '@id': `#p${n}`,
        name: `Fleet ${nameOf(n)}`,
        description: w.sentence(),
        isRelatedTo: { '@id': `#p${w.below(n + 1)}` },
        offers: { '@type': 'Offer', price: 10 + w.below(90), priceCurrency: 'USD' },
      })},`,
  ],
};

export const shapes = Object.keys(SHAPES);

/** The name and text of a file whose parts take about `bytes`. */
export function largeFile(shape, bytes) {
  const [extension, wrap, part] = SHAPES[shape];
  const w = writer(0);
  const parts = [];
  for (let size = 0; size < bytes; size += Buffer.byteLength(parts.at(-1))) parts.push(part(w, parts.length));
  return { name: `${shape}-${bytes}.${extension}`, text: wrap(parts.join('')) };
}
