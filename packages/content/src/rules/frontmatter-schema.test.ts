import { expect, test } from 'vitest';
import { z } from 'zod';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('frontmatter-schema');
const html = { file: 'page.html' };
const using = (schema) => ({ options: { schema } });
const zod = using(z.object({ title: z.string(), tags: z.array(z.string()).optional() }));
const json = using({
  type: 'object',
  required: ['title'],
  additionalProperties: false,
  properties: { title: { type: 'string' }, date: { type: 'string', format: 'date' } },
});
const standard = using({
  '~standard': {
    version: 1,
    vendor: 'tidewater',
    validate: () => ({ issues: [{ message: 'Too dull', path: [{ key: 'title' }] }] }),
  },
});

test.each([
  ['a missing field', '---\ntags: []\n---\n', [{ message: 'The front matter lacks `title`.' }], zod],
  ['no front matter at all', 'Tides rise.', [{ message: 'The front matter lacks `title`.' }], zod],
  ['each field at its key', '---\ntitle: 7\ntags: sea\n---\n', ['title', 'tags'], zod],
  ['an item of a list', '---\ntitle: Tides\ntags:\n  - sea\n  - 7\n---\n', [{ start: { line: 5 } }], zod],
  ['TOML', '+++\ndraft = true\ntitle = 7\n+++\n', [{ start: { line: 3, column: 1 } }], zod],
  ['a JSON Schema format', '---\ntitle: Tides\ndate: soon\n---\n', ['date'], json],
  ['an unknown key in a JSON Schema', '---\ntitle: Tides\ntitel: Ebb\n---\n', ['titel'], json],
  [
    'an unknown key in Zod',
    '---\ntitle: Tides\ntitel: Ebb\n---\n',
    ['titel'],
    using(z.strictObject({ title: z.string() })),
  ],
  [
    'any Standard Schema',
    '---\ntitle: Tides\n---\n',
    [{ text: 'title', message: expect.stringContaining('Front matter `title`: Too dull') }],
    standard,
  ],
  [
    'a changelog with no date',
    '---\ntitle: Faster exports\ndescription: Exports take half the time.\n---\n',
    [{ message: 'The front matter lacks `date`.' }],
    using('changelog'),
  ],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['no schema', '---\ntitle: 7\n---\n'],
  ['a bare date as a string', '---\ntitle: Tides\ndate: 2026-03-01\n---\n', json],
  ['a TOML date as a string', '+++\ntitle = "Tides"\ndate = 2026-03-01\n+++\n', json],
  [
    'a bare date as a Date, as Astro schemas expect',
    '---\ndate: 2026-03-01\n---\n',
    using(z.object({ date: z.date() })),
  ],
  [
    'an article',
    '---\ntitle: How tides work\ndescription: The moon pulls the sea into two bulges, and the earth turns through both.\nauthor: Ada Okafor\ndate: 2026-03-01\n---\n',
    using('article'),
  ],
  ['broken front matter, which has its own rule', '---\ntitle: a: b\n---\n', zod],
  ['HTML', '<h1>Tides</h1>', { ...zod, ...html }],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
