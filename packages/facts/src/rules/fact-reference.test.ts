import { expect, test } from 'vitest';
import { factTester, HTML, htmlPage, jsonLd, texts } from '../../../../test-fixtures/fact-rules.js';
import { RECORD } from '../../../../test-fixtures/record.js';

const lint = factTester('fact-reference');

test('offers the nearest path', async () => {
  expect(await lint('It is :fact[pricing.taem].')).toMatchObject([
    { text: ':fact[pricing.taem]', help: 'Did you mean “pricing.team”?', suggested: ['It is :fact[pricing.team].'] },
  ]);
});

test('reports facts that are not public or do not hold yet', async () => {
  const record = RECORD.replace('public: true', 'public: false').replace('terms: [trial]', 'since: 2027-01-01');
  const findings = await lint('---\ntitle: ":fact[support.response]"\n---\n\n:fact[trial.length]', { record });
  expect(findings.map(({ message }) => message)).toEqual([
    'The fact “support.response” is not public.',
    'The fact “trial.length” has no value until 2027-01-01.',
  ]);
});

test('skips code, comments and escapes', async () => {
  const text =
    '---\n# :fact[a]\n---\n\n`:fact[b]` \\:fact[c] <code>:fact[d]</code> <!-- :fact[e] -->\n\n    :fact[f]\n\n:fact[pricing.team]';
  expect(await lint(text)).toEqual([]);
});

test('reports what is unresolved in built HTML', async () => {
  const one = ':fact[pricing.team]';
  const head = `<title>${one}</title><meta name="description" content="${one}">${jsonLd({ name: one })}`;
  const page = htmlPage(head, `<p>${one}</p><pre><b>${one}</b></pre><script>"${one}"</script><!-- ${one} -->`);
  expect(texts(await lint(page, HTML))).toEqual([one, one, one, one]);
  expect(await lint(page, { ...HTML, options: { builtHtml: false } })).toEqual([]);
});
