import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('takeaway');
const html = { file: 'page.html' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;
const body = `${'The harbour fills and drains again twice every single day. '.repeat(10)}\n\n`.repeat(9);
const german = 'Der Mond zieht das Meer an.\n\n'.repeat(200);
const french = 'La Lune attire toute la mer.\n\n'.repeat(200);
const spanish = 'La Luna atrae todo el mar.\n\n'.repeat(200);
const chinese = '月球的引力使海水每天涨落两次。\n\n'.repeat(200);
const japanese = '月の引力によって海面は上下します。\n\n'.repeat(200);
const missing = { message: expect.stringMatching(/^This page of \d+ words ends without a summary\.$/) };

test.each([
  ['a long page', `# Tides\n\n${body}## Charts\n\nBuy one.`, [{ ...missing, text: '## Charts' }]],
  ['a summary only at the top', `## Summary\n\nThe moon pulls.\n\n## Tides\n\n${body}`, [missing]],
  ['HTML', `<h1>Tides</h1><p>${body}</p>`, [missing], html],
  ['German', inLanguage('de', german), [missing]],
  ['French', inLanguage('fr', french), [missing]],
  ['Spanish', inLanguage('es', spanish), [missing]],
  ['Chinese', inLanguage('zh', chinese), [missing]],
  ['Japanese', inLanguage('ja', japanese), [missing]],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['a short page', '# Tides\n\nThe moon pulls.'],
  ['key takeaways', `${body}## Key takeaways\n\n- The moon pulls.`],
  [
    'a conclusion before the references',
    `${body}## 5. Conclusion\n\nThe moon pulls.\n\n## References\n\n- Tide tables`,
  ],
  ['a closing paragraph', `${body}In summary, the moon pulls.`],
  ['a higher threshold', body, { options: { minWords: 2000 } }],
  ['German', inLanguage('de', `${german}## Fazit\n\nDer Mond zieht.`)],
  ['French', inLanguage('fr', `${french}## À retenir\n\nLa Lune attire.`)],
  ['Spanish', inLanguage('es', `${spanish}## Conclusión\n\nLa Luna atrae.`)],
  ['Chinese', inLanguage('zh', `${chinese}## 总结\n\n月球引起潮汐。`)],
  ['Japanese', inLanguage('ja', `${japanese}## まとめ\n\n月が原因です。`)],
  ['a language with no table', inLanguage('fi', 'Kuu vetää merta puoleensa joka päivä.\n\n'.repeat(200))],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
