import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run, runFolder } from './packed.js';
import { ROOT } from './project.js';
import { RECORD } from './record.js';

const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const OWN_TOOLS =
  'eslint typescript @types/node remark-cli unified remark-parse remark-rehype rehype-parse rehype-stringify';

const PAGE = `# Pricing

## How much does it cost?

Great question! The Team plan is $24 a month.

## How long is the trial?

The trial simply lasts :fact[trial.length].
`;

const CONFIG = `import { defineConfig, defineRule } from 'answerwright';

const noSimply = defineRule({
  id: 'no-simply',
  scope: 'document',
  description: 'Disallow “simply”',
  messages: { found: { message: 'It says “simply”.', help: 'Cut the word.' } },
  check({ document, report }) {
    for (const prose of document.prose) {
      const index: number = prose.masked.indexOf('simply');
      if (index >= 0) report('found', prose.range(index, index + 6));
    }
  },
});

export default defineConfig({ facts: './facts.yaml', customRules: [noSimply] });
`;

/** Strict TypeScript that uses each plugin and the builders, and prints what they made. */
const script = (nameOf) => `import { readFileSync } from 'node:fs';
import { check } from 'answerwright';
import { defineConfig } from 'eslint/config';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import eslintPlugin from '${nameOf('eslint-plugin-answerwright')}';
import rehypeAnswerwright from '${nameOf('rehype-answerwright')}';
import rehypeFacts from '${nameOf('rehype-answerwright')}/facts';
import rehypeJsonLd from '${nameOf('rehype-answerwright')}/json-ld';
import rehypeMeta from '${nameOf('rehype-answerwright')}/meta';
import remarkAnswerwright, { remarkFacts } from '${nameOf('remark-answerwright')}';
import remarkPageData from '${nameOf('remark-answerwright')}/page-data';
import { loadRecord } from '${nameOf('@answerwright/facts')}';
import { person, scriptTag } from '${nameOf('@answerwright/schema')}';
import { validate } from '${nameOf('@answerwright/validate')}';

const facts = './facts.yaml';
const site = 'https://tidewater.example';
const read = (path: string) => ({ path, value: readFileSync(path) });

const markdown = await unified()
  .use(remarkParse)
  .use(remarkAnswerwright, { facts })
  .use(remarkFacts, { facts })
  .use(remarkPageData, { facts, site })
  .use(remarkRehype)
  .use(rehypeStringify)
  .process(read('docs/pricing.md'));

const html = await unified()
  .use(rehypeParse)
  .use(rehypeAnswerwright, { facts })
  .use(rehypeFacts, { facts })
  .use(rehypeMeta, { site: { url: site, name: 'Tidewater' }, path: () => '/plans' })
  .use(rehypeJsonLd, { facts, site })
  .use(rehypeStringify)
  .process(read('docs/plans.html'));

export const eslintConfig = defineConfig(eslintPlugin.configs.recommended);
// @ts-expect-error A person needs a name.
export const nameless = () => person({});
// @ts-expect-error There is no such preset.
export const misspelt = () => check([], { preset: 'strcit' });

const outcome = (file: typeof html) => ({
  text: String(file),
  jsonLd: file.data.jsonLd,
  findings: file.messages.map(({ line, ruleId }) => \`\${line} \${ruleId}\`),
});
console.log(
  JSON.stringify({
    markdown: outcome(markdown),
    html: outcome(html),
    tag: scriptTag(person({ name: 'Mara Quill' })),
    types: validate(person({ name: 'Mara Quill' })).items.map(({ type }) => type),
    trial: loadRecord(facts).format('trial.length'),
    checked: (await check(['docs/pricing.md'])).findings.map(({ rule }) => rule),
  }),
);
`;

const siteFiles = (nameOf) => ({
  'facts.yaml': RECORD,
  'docs/pricing.md': PAGE,
  'docs/plans.html': `<!doctype html><html lang="en"><head><title>Plans</title>
<meta name="description" content="What each plan costs."></head><body><main><h1>Plans</h1>
<h2>How much does it cost?</h2>
<p>Great question! The Team plan is :fact[pricing.team].</p></main></body></html>`,
  'dist/index.html': '<!doctype html><title>Tidewater</title><h1>Tidewater</h1>',
  'answers.csv':
    'assistant,prompt,answer,date\nchat,How much does Tidewater cost?,The Tidewater Team plan is $35 a month.,2026-11-14\n',
  'answerwright.config.ts': CONFIG,
  'use.ts': script(nameOf),
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', types: ['node'], outDir: 'out' },
    files: ['use.ts', 'answerwright.config.ts'],
  }),
  'eslint.config.js': `import answerwright from '${nameOf('eslint-plugin-answerwright')}';
export default answerwright.fromConfig({ facts: './facts.yaml' });`,
  'app/price.tsx': 'export const Price = (): unknown => <p>The Team plan is $24 a month.</p>;\n',
  '.remarkrc.json': JSON.stringify({
    plugins: [nameOf('remark-answerwright'), [`${nameOf('remark-answerwright')}/facts`, { facts: './facts.yaml' }]],
  }),
});

/** A project outside the checkout that has nothing installed yet. It lasts for the test run. */
export function emptyProject(files = {}, manifest = {}) {
  const folder = mkdtempSync(join(runFolder(), 'stranger-'));
  const all = { 'package.json': JSON.stringify({ private: true, type: 'module', ...manifest }), ...files };
  for (const [name, content] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A small site that uses every way in. `nameOf` gives the name by which it imports one of our packages. */
export function strangersSite(nameOf = (name) => name) {
  const tools = OWN_TOOLS.split(' ').map((name) => [name, devDependencies[name]]);
  return emptyProject(siteFiles(nameOf), { devDependencies: Object.fromEntries(tools) });
}

/** Does what `npm run pack` does after the build, and gives the paths that `./vendor/*.tgz` would. */
export async function vendor(folder, ...names) {
  await run(folder, process.execPath, join(ROOT, 'install/pack.js'), 'vendor', ...names);
  const files = readdirSync(join(folder, 'vendor'));
  return files.filter((name) => name.endsWith('.tgz')).map((name) => `./vendor/${name}`);
}
