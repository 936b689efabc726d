import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-answerwright';
import { expect, test } from 'vitest';
import { project } from '../../../../test-fixtures/project.js';

async function lint(filePath, code, others = {}, config = plugin.configs.recommended) {
  const cwd = project({ 'package.json': '{}', ...others, [filePath]: code });
  const [{ messages }] = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig: config }).lintFiles(
    filePath,
  );
  return messages.map(({ ruleId, message, column, endColumn }) => ({
    ruleId,
    message,
    text: code.slice(column - 1, endColumn - 1),
  }));
}

const metadata = (members) => `export const metadata: Metadata = { ${members} };`;
const IMAGES = "openGraph: { images: [{ url: '/card.png' }] }";
const ROOT = metadata(`metadataBase: new URL(site), ${IMAGES}`);
const OWN_CARD = metadata("openGraph: { title: 'Pricing' }");
const LONG = `'${'Tide '.repeat(13)}'`;

test.each([
  ['a relative image', 'app/layout.tsx', metadata(IMAGES), "'/card.png'", 'no metadataBase'],
  [
    'one in a route group',
    'src/app/(site)/[lang]/layout.tsx',
    metadata("twitter: { images: 'card.png' }"),
    "'card.png'",
    'no metadataBase',
  ],
  [
    'dropped images',
    'app/pricing/page.tsx',
    OWN_CARD,
    'openGraph',
    'replaces that of ../layout.tsx',
    { 'app/layout.tsx': ROOT },
  ],
  [
    'dropped images in a route named app',
    'app/app/page.tsx',
    OWN_CARD,
    'openGraph',
    'replaces that of ../layout.tsx',
    { 'app/layout.tsx': ROOT },
  ],
  ['a long title', 'app/page.tsx', metadata(`title: { absolute: ${LONG} }`), LONG, '65 characters'],
  [
    'a short description',
    'app/page.tsx',
    "export async function generateMetadata() { return { description: 'Tides.' }; }",
    "'Tides.'",
    '50–160',
  ],
  [
    'an arrow function’s result',
    'app/page.jsx',
    `export const generateMetadata = () => ({ title: ${LONG} });`,
    LONG,
    '65 characters',
  ],
])('reports %s', async (_, file, code, text, words, others) => {
  expect(await lint(file, code, others)).toEqual([
    { ruleId: 'answerwright/next-metadata', text, message: expect.stringContaining(words) },
  ]);
});

test.each([
  ['a metadataBase', 'app/layout.tsx', ROOT],
  ['a spread that may have one', 'app/layout.tsx', metadata(`...shared, ${IMAGES}`)],
  [
    'absolute and computed images',
    'app/layout.tsx',
    metadata("openGraph: { images: ['https://tidewater.example/a.png', card] }"),
  ],
  ['a nested layout', 'app/(shop)/layout.tsx', metadata(IMAGES), { 'app/layout.tsx': ROOT }],
  ['the layout of a route named app', 'app/app/layout.tsx', metadata(IMAGES), { 'app/layout.tsx': ROOT }],
  [
    'an image file beside the page',
    'app/a/page.tsx',
    OWN_CARD,
    { 'app/layout.tsx': ROOT, 'app/a/opengraph-image.png': '' },
  ],
  ['no images to inherit', 'app/a/page.tsx', OWN_CARD, { 'app/layout.tsx': OWN_CARD }],
  [
    'a helper with a similar name',
    'app/page.tsx',
    "function generateMetadataRow() { return { description: 'Size' }; }",
  ],
  ['a file that is no route', 'lib/page.tsx', metadata(`title: ${LONG}`)],
])('accepts %s', async (_, file, code, others) => {
  expect(await lint(file, code, others)).toEqual([]);
});

test('the lengths are options', async () => {
  const config = plugin.fromConfig({ rules: { 'next-metadata': ['warning', { maxTitle: 70 }] } });
  expect(await lint('app/page.tsx', metadata(`title: ${LONG}`), {}, config)).toEqual([]);
});
