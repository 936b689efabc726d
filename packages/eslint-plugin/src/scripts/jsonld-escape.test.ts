import { ESLint } from 'eslint';
import plugin from 'eslint-plugin-answerwright';
import { expect, test } from 'vitest';

async function lint(code) {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: plugin.configs.recommended });
  const [{ messages }] = await eslint.lintText(code, { filePath: 'page.tsx' });
  return messages
    .filter(({ ruleId, fatal }) => fatal || ruleId === 'answerwright/jsonld-escape')
    .map(({ message, line, column, endColumn, suggestions = [] }) => ({
      message,
      text: code.split('\n')[line - 1].slice(column - 1, endColumn - 1),
      suggested: suggestions.map(({ fix }) => code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1])),
    }));
}

const BARE = 'JSON.stringify(data)';
const IMPORT = "import { serialize } from '@answerwright/schema';\n";
const jsx = (html) => `<script type="application/ld+json" dangerouslySetInnerHTML={{ __html: ${html} }} />;`;

test.each([
  ['JSX', jsx(BARE)],
  ['next/script', jsx(BARE).replace('script', 'Script')],
  ['a constant', `const json = ${BARE};\n${jsx('json')}\n${jsx('json')}`],
  ['a branch', jsx(`data ? ${BARE} : ''`)],
  ['a template around the call', jsx(`\`\${${BARE}}\``)],
  ['a template of HTML', `const html = \`<script type="application/ld+json">\${${BARE}}</script>\`;`],
  ['joined strings', `const html = head + '<script type="application/ld+json">' + ${BARE} + '</script>';`],
])('reports %s and suggests serialize', async (_, code) => {
  expect(await lint(code)).toMatchObject([{ text: BARE, suggested: [IMPORT + code.replace(BARE, 'serialize(data)')] }]);
});

test.each([
  ['goes after a directive', `'use client';\n${jsx(BARE)}`, `'use client';\n${IMPORT}${jsx('serialize(data)')}`],
  ['is not repeated', IMPORT + jsx(BARE), IMPORT + jsx('serialize(data)')],
])('the import %s', async (_, code, suggested) => {
  expect(await lint(code)).toMatchObject([{ suggested: [suggested] }]);
});

test.each([
  ['a replacer', jsx('JSON.stringify(data, hide)'), 'JSON.stringify(data, hide)'],
  ['another serialize', `import { serialize } from 'cookie';\n${jsx(BARE)}`, BARE],
  [
    'one value of handwritten JSON',
    jsx('`{"url": "${url}", "name": ${JSON.stringify(name)}}`'),
    'JSON.stringify(name)',
  ],
])('reports with no suggestion where there is %s', async (_, code, text) => {
  expect(await lint(code)).toMatchObject([{ text, suggested: [] }]);
});

test.each([
  ['the escape that Next.js documents', jsx(String.raw`JSON.stringify(data).replace(/</g, '\\u003c')`)],
  ['serialize', jsx('serialize(data)')],
  ['another kind of script', jsx(BARE).replace('ld+json', 'json')],
  ['a call after the script’s end', `const html = \`<script type="application/ld+json">{}</script>\${${BARE}}\`;`],
  ['a template that is escaped whole', jsx(`escape(\`[\${${BARE}}]\`)`)],
])('accepts %s', async (_, code) => {
  expect(await lint(code)).toEqual([]);
});
