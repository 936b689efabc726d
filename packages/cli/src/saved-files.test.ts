import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'answerwright';
import { describe, expect, test } from 'vitest';
import { NOW } from '../../../test-fixtures/lint.js';
import { HTML, MARKDOWN, MDX } from '../../../test-fixtures/pricing-pages.js';
import { project } from '../../../test-fixtures/project.js';
import { RECORD } from '../../../test-fixtures/record.js';

const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(`\uFEFF${crlf(text)}`, 'utf16le');

const SAVED_AS = {
  'UTF-8 with a byte-order mark and CRLF': (text) => `\uFEFF${crlf(text)}`,
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => Buffer.from(crlf(text), 'latin1'),
  'CR line ends': (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replace(/\n([^\n]*\n)/g, '\r\n$1'),
  'a space at each line end': (text) => text.replaceAll('\n', ' \n'),
  'no final line end': (text) => text.trimEnd(),
};

const PAGES = { 'a.md': MARKDOWN, 'b.mdx': MDX, 'c.html': HTML, 'café.md': '# Skipped\n\n### Skipped\n' };
const json = (value) => JSON.stringify(value, undefined, 2);
const config = (facts) => json({ preset: 'strict', facts, ignore: ['café.md'] });
const JSON_RECORD = json({
  version: 1,
  brand: { name: 'Tidewater', aliases: ['Tidewater Café'] },
  entities: { team: { type: 'Plan', name: 'Team' } },
  facts: { 'pricing.team': { about: 'team', value: { amount: 29, currency: 'USD', per: 'month' } } },
});

const SETUPS = {
  'answerwright.config.yaml': 'preset: strict\nfacts: facts.yaml\nignore:\n  - café.md\n',
  'answerwright.config.json': config('facts.json'),
  'answerwright.config.js': `// Tidewater\nexport default ${config('facts.yaml')};\n`,
  'answerwright.config.ts': `// Tidewater\nexport default ${config('facts.json')} as const;\n`,
};

async function findingsOf(files, save = (text) => text, options = {}) {
  const cwd = project(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)])));
  const { findings } = await check(['.'], { cwd, now: NOW, ...options });
  return findings.map(({ file, rule, message, start }) => `${file}:${start.line}:${start.column} ${rule} ${message}`);
}

describe.each(Object.entries(SAVED_AS))('saved as %s', (_, save) => {
  test.each(Object.entries(SETUPS))('pages, the record and %s give the same findings', async (name, text) => {
    const files = { ...PAGES, 'facts.yaml': RECORD, 'facts.json': JSON_RECORD, [name]: text };
    const clean = await findingsOf(files);
    expect(clean).toContainEqual(expect.stringMatching(/^a\.md:\d+:\d+ fact-mismatch /));
    expect(clean).not.toContainEqual(expect.stringMatching(/^café/));
    expect(await findingsOf(files, save)).toEqual(clean);
  });

  test('a baseline still accepts the findings of the clean pages', async () => {
    const cwd = project(PAGES);
    await check(['.'], { cwd, now: NOW, baseline: 'known.json', updateBaseline: true });
    const known = readFileSync(join(cwd, 'known.json'), 'utf8');
    expect(known).toContain('café.md');
    expect(await findingsOf({ ...PAGES, 'known.json': known }, save, { baseline: 'known.json' })).toEqual([]);
  });
});

/** The bytes of “潮汐表格” in GBK, of “しおのみちひき” in Shift JIS and of “Приливы” in Windows-1251. */
const FOREIGN = ['b3b1cfabb1edb8f1', '82b582a882cc82dd82bf82d082ab', 'cff0e8ebe8e2fb'];
const withBytes = (before, hex) => Buffer.concat([Buffer.from(before), Buffer.from(`${hex}0a`, 'hex')]);
const BRAND = 'version: 1\nbrand:\n  name: ';

test.each(FOREIGN)('Markdown in an unmarked code page is a finding that says so', async (hex) => {
  expect(await findingsOf({ 'a.md': withBytes('# Tides\n\n', hex) })).toEqual([
    'a.md:1:1 parse-error Line 3 is in a code page other than UTF-8 or Windows-1252.',
  ]);
});

test('Windows-1252 with accents and marks side by side is still read', async () => {
  const page = Buffer.from('# Größe\n\n«\xA0Été\xA0» \x97\x97\x97\x97\x97 ação, \x93É\x85\x94 déjà.\n', 'latin1');
  expect(await findingsOf({ 'a.md': page }, undefined, { only: ['single-h1'] })).toEqual([]);
});

test.each([
  ['facts.yaml', withBytes(BRAND, FOREIGN[0]), 'facts.yaml: Line 3 is in a code page other than'],
  ['facts.yaml', withBytes(`${BRAND}Größe Caf`, 'e9'), 'facts.yaml: The file is UTF-8, but a character on line 3'],
  ['facts.yaml', `\`\`\`yaml\n${RECORD}\`\`\`\n`, 'facts.yaml:1:1: this is a Markdown code fence'],
  ['facts.json', `// Tidewater\n${JSON_RECORD}`, 'facts.json:1:1: JSON has no comments'],
  ['answerwright.config.yaml', withBytes('ignore:\n  - ', FOREIGN[2]), 'Line 2 is in a code page other than'],
  ['answerwright.config.yaml', 'preset:\u00A0strict\nignore: []\n', 'config.yaml:1:8: this is a no-break space'],
  ['known.json', '', 'known.json:1:1: cannot be read as a baseline: it is empty'],
])('%s that cannot be read surely is refused with its cause (%#)', async (name, content, message) => {
  const options = { facts: name.startsWith('facts') ? name : undefined, baseline: content ? undefined : name };
  await expect(findingsOf({ 'a.md': MARKDOWN, [name]: content }, undefined, options)).rejects.toThrow(message);
});

test('a TypeScript config may have its extension in capitals', async () => {
  const files = { 'a.md': MARKDOWN, 'CONFIG.TS': "export default { preset: 'none' } as const;" };
  expect(await findingsOf(files, undefined, { config: 'CONFIG.TS' })).toEqual([]);
});
