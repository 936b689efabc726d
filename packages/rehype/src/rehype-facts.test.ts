import { parseRecord } from '@answerwright/facts';
import rehypeAnswerwright, { rehypeFacts } from 'rehype-answerwright';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { VFile } from 'vfile';
import { expect, test } from 'vitest';
import { RECORD } from '../../../test-fixtures/record.js';

const MOTTO = '</script><!-- "calm" & \\ \u2028.';
const facts = parseRecord(`${RECORD}  motto: { value: ${JSON.stringify(MOTTO)} }\n  launch: { value: 2026-03-01 }\n`);
const resolve = [rehypeFacts, { facts, now: '2026-06-01' }];
const run = (file, plugins = [resolve]) =>
  unified()
    .use([rehypeParse, ...plugins, rehypeStringify])
    .processSync(file);

test('resolves the head, text and attributes in the page’s language', () => {
  const page = (value) =>
    `<!doctype html><html lang="de-CH"><head><title>${value}</title><meta name="description" content="${value}"></head><body><h1>${value}</h1><img alt="${value}"><template><p>${value}</p></template></body></html>`;
  expect(String(run(page(':fact[trial.length]')))).toBe(page('14 Tage'));
});

test('leaves code, scripts, URLs and escaped references', () => {
  const kept = '<pre><b>:fact[x]</b></pre><script>":fact[x]"</script><a href=":fact[x]"></a><!-- :fact[x] -->';
  expect(String(run(`<body>${kept}\\:fact[x]`))).toContain(`${kept}:fact[x]`);
});

test('keeps JSON-LD valid and inside its script, with prices and dates in their machine form', () => {
  const offer = {
    description: ':fact[motto]',
    name: 'From :fact[pricing.team]',
    price: ':fact[pricing.team]',
    priceCurrency: ':fact[pricing.team]',
    validFrom: ':fact[launch]',
  };
  const html = String(run(`<script type="application/ld+json">${JSON.stringify(offer)}</script>`));
  expect(JSON.parse(/json">([^<]*)<\/script>/.exec(html)[1])).toEqual({
    description: MOTTO,
    name: 'From $29 per month',
    price: '29',
    priceCurrency: 'USD',
    validFrom: '2026-03-01',
  });
});

test.each(['', '\uFEFF'])('fails at the reference', (mark) => {
  const file = new VFile(`${mark}<p>\n<img alt="A :fact[trial]">&amp; :fact[launc]`);
  expect(() => run(file)).toThrow('Did you mean “trial.length”?');
  expect(file.messages).toMatchObject([
    { fatal: true, line: 2, column: 13 },
    { fatal: true, line: 2, column: 33 },
  ]);
});

test('the linter finds the same before and after it', () => {
  const html =
    '<!doctype html><title>:fact[trial.length]</title><h2>Is it :fact[pricing.team]?</h2><p>Great question! For :fact[trial.length], studies show it.';
  const lint = [rehypeAnswerwright, { facts }];
  const found = (plugins) => run(html, plugins).messages.map(({ reason, place }) => ({ reason, place }));
  expect(found([lint]).length).toBeGreaterThan(1);
  expect(found([resolve, lint])).toEqual(found([lint]));
});
