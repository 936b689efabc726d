import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'answerwright';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damaged, placesOutside, repetitive, runs, soup } from '../../../test-fixtures/fuzz.js';
import { NOW } from '../../../test-fixtures/lint.js';
import { HTML, MARKDOWN, MDX } from '../../../test-fixtures/pricing-pages.js';
import { project } from '../../../test-fixtures/project.js';
import { RECORD } from '../../../test-fixtures/record.js';

const PROSE = [
  ...'Tidewater¦Team plan¦ costs ¦$¦24¦1,000¦ € ¦%¦ per month¦/¦ to ¦-¦ days¦ trial¦円¦March ¦2026¦up to ¦not '.split(
    '¦',
  ),
  ...'Great question! ¦It ¦ and ¦API¦Studies show ¦TODO¦. ¦?¦, ¦: ¦(¦)¦“¦"¦。¦:fact[¦pricing.team]¦https://¦a¦@'.split(
    '¦',
  ),
];
const MARKUP = [
  ...'\n\n¦\n## ¦\n- ¦\n> ¦\n---\n¦|¦`¦\n```¦*¦[¦](¦]¦\\¦{¦}¦{{<¦{%¦%}¦{#a}¦\n:::¦$$¦[^1]¦&amp;¦&#¦<¦>¦=¦null'.split(
    '¦',
  ),
  ...'<p>¦</p>¦<h2>¦</h2>¦<details>¦<summary>¦<td>¦<dt>¦<br>¦<!--¦-->¦<b lang="de">¦<b lang="ja">¦"@id":'.split('¦'),
  '<!-- answerwright-disable ',
];
const PIECES = [...PROSE, ...MARKUP];

test.each([
  ['page.md', MARKDOWN],
  ['page.mdx', MDX],
  ['page.html', HTML],
])('no rule crashes on a damaged %s, and every place is inside it', async (name, whole) => {
  const cwd = project({ 'facts.yaml': RECORD });
  const config = { preset: 'strict', facts: join(cwd, 'facts.yaml'), site: 'https://tidewater.example' };
  const texts = fc.oneof(
    { weight: 20, arbitrary: damaged(whole, PIECES) },
    { weight: 20, arbitrary: damaged(whole, PIECES, soup(PIECES)) },
    damaged(whole, PIECES, repetitive(PROSE, 2000)),
  );
  const fired = new Set();
  const property = fc.asyncProperty(texts, async (text) => {
    writeFileSync(join(cwd, name), `\uFEFF${text}`);
    const { findings } = await check([name], { cwd, config, now: NOW });
    expect(findings.filter(({ rule, message }) => rule === 'rule-crash' || /\bNaN\b|\[object /.test(message))).toEqual(
      [],
    );
    for (const { rule, file } of findings) if (file === name) fired.add(rule);
    const places = findings
      .filter(({ file }) => file === name)
      .flatMap((finding) => [
        finding,
        ...(finding.fix ?? []),
        ...(finding.suggestions ?? []).flatMap(({ edits }) => edits),
      ]);
    expect(placesOutside(text, places)).toEqual([]);
  });
  await fc.assert(property, runs(60));
  expect([...fired]).toEqual(expect.arrayContaining(['answer-first', 'fact-stale']));
});
