import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, stripVTControlCharacters } from 'node:util';
import { loadRecord, parseRecord } from '@answerwright/facts';
import { openStore, readAnswers } from '@answerwright/monitor';
import { sitePage } from '@answerwright/publish';
import { check } from 'answerwright';
import { transform } from 'esbuild';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { createProgram } from '../packages/cli/src/main.js';
import { chatServer } from '../test-fixtures/chat-server.js';
import { anchorsOf, nodesOf, PAGES, samples } from '../test-fixtures/doc-pages.js';
import { project, ROOT } from '../test-fixtures/project.js';
import { htmlPage, serve } from '../test-fixtures/server.js';

const SITE = 'https://tidewater.example';
const RECORD = samples('yaml').find(({ file }) => file === 'docs/facts.md').code;
const markdown = '# Pricing\n\nThe Team plan costs $29 a month. You simply ask for a refund within 30 days.\n';
const html = htmlPage();
const start = process.cwd();

afterEach(() => {
  process.chdir(start);
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** Moves into a project that has the files which the samples name, and the record that the docs show. */
function enterProject(files = {}) {
  const pages = { 'docs/pricing.md': markdown, 'docs/billing.md': markdown, 'dist/index.html': html };
  const cwd = project({ 'package.json': '{ "type": "module" }', 'facts.yaml': RECORD, ...pages, ...files });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  process.chdir(cwd);
  return cwd;
}

/** What a sample may leave to its reader. */
function readersValues(assistants) {
  const record = loadRecord('facts.yaml');
  return {
    markdown,
    html,
    record,
    assistants,
    headers: { 'content-type': 'text/html' },
    pages: [sitePage(markdown, { url: `${SITE}/pricing` })],
    files: [{ file: 'docs/billing.md', text: markdown }],
    request: new Request(SITE, { headers: { 'user-agent': 'GPTBot/1.2', referer: 'https://www.perplexity.ai/' } }),
    model: { embed: async (texts) => texts.map((text) => [1, text.length]) },
  };
}

/** Gives a pipeline's last statement a name, since plugins only read their options when it runs. */
const exportPipeline = (code) =>
  code.replace(/^(?:const processor = )?unified\(\)/m, 'export const processor = unified()');

describe('scripts', () => {
  const scripts = samples('js', 'ts');
  const fragments = scripts.filter(({ mode }) => mode === 'fragment');

  test.each(scripts.filter((sample) => !fragments.includes(sample)))('$place runs', async (sample) => {
    const assistants = [(await chatServer(() => '{ "pricing.team": "$29 a month" }')).assistant('local')];
    const config = { monitor: { assistants, prompts: { pricing: ['How much is Tidewater?'] }, samples: 1 } };
    const code =
      sample.mode === 'crawls' ? sample.code.replaceAll(SITE, (await serve({ '/': html })).origin) : sample.code;
    const name = `sample.${sample.lang}`;
    const cwd = enterProject({
      [name]: exportPipeline(code),
      'answerwright.config.mjs': `export default ${JSON.stringify(config)};`,
    });
    const values = readersValues(assistants);
    for (const given of sample.names) vi.stubGlobal(given, values[given]);
    vi.spyOn(console, 'log').mockImplementation(() => {});
    const realFetch = fetch;
    vi.stubGlobal('fetch', (input, init) => {
      expect(new URL(input.url ?? input).hostname).toBe('127.0.0.1');
      return realFetch(input, init);
    });

    // Vitest turns a missing export into undefined, where Node would refuse the module.
    for (const [, names, from] of code.matchAll(/^import (?:\w+, )?\{ (.+) \} from '([^.'][^']*)';$/gm))
      expect(Object.keys(await import(from))).toEqual(expect.arrayContaining(names.split(', ')));

    const { default: exported, processor } = await import(join(cwd, name));
    if (processor) {
      const page = code.includes('rehypeParse')
        ? { path: 'pricing.html', value: htmlPage([], '<meta name="description" content="What it costs.">') }
        : { path: 'content/pricing.md', value: markdown };
      await processor.run(processor.parse(page), page);
    }
    if (/^export default (?:defineConfig\(|\{)/m.test(code)) {
      const { findings } = await check(['docs', 'dist'], { config: exported });
      expect(findings.filter(({ rule }) => rule === 'rule-crash')).toEqual([]);
      const custom = exported.customRules?.map(({ id }) => id) ?? [];
      expect(findings.map(({ rule }) => rule)).toEqual(expect.arrayContaining(custom));
    }
    for (const [, printed] of code.matchAll(/^console\.log\(.*; \/\/ (.+)$/gm))
      expect(console.log.mock.calls.map((call) => format(...call))).toContain(printed);
  });

  test.each(fragments)('$place compiles, and imports nothing of ours unchecked', async ({ code, lang }) => {
    expect((await transform(code, { loader: lang })).warnings).toEqual([]);
    expect(code).not.toMatch(/from '[^']*answerwright/);
  });

  test('the documented report has every key of a real one', async () => {
    const { code } = scripts.find((sample) => sample.code.includes('interface Report'));
    const report = await check('examples/site', { cwd: ROOT });
    const keys = new Set([report, report.summary, ...report.pages, ...report.findings].flatMap(Object.keys));
    expect([...keys].filter((key) => !new RegExp(`\\b${key}\\??:`).test(code))).toEqual([]);
  });
});

describe('data', () => {
  test.each(samples('json', 'yaml'))('$place loads', async ({ code, lang }) => {
    const value = lang === 'json' ? JSON.parse(code) : parseYaml(code);
    expect(value).toBeTypeOf('object');
    if (value.facts) expect(parseRecord({ version: 1, brand: { name: 'Tidewater' }, ...value })).toBeDefined();
    for (const [plugin] of value.plugins?.map((entry) => [entry].flat()) ?? [])
      expect((await import(plugin)).default).toBeTypeOf('function');
    if (value.anchors) {
      enterProject({ 'baseline.json': code });
      expect((await check('docs', { baseline: 'baseline.json' })).baseline.score).toBe(value.score);
    }
  });

  test.each(samples('csv'))('$place is imported', async ({ code }) => {
    const store = await openStore(join(project(), 'monitor.db'));
    expect(await store.add(await readAnswers(code, 'answers.csv'))).toBe(code.split('\n').length - 1);
    await store.close();
  });

  test.each(samples('md'))('$place has valid settings', async ({ code }) => {
    enterProject({ 'page.md': code });
    expect((await check('page.md')).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});

describe('the command line', () => {
  const leavesOf = (command) => (command.commands.length > 0 ? command.commands.flatMap(leavesOf) : [command]);
  const nameOf = (command) => (command.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name());
  const lines = samples('sh', 'yaml').flatMap(({ place, code }) =>
    [...code.matchAll(/(?:^|npx )answerwright ([^#<|\n]+)/gm)].map(([, line]) => ({ place, line: line.trim() })),
  );

  test.each(lines)('$place: $line', async ({ line }) => {
    const program = createProgram(() => {});
    const action = vi.fn();
    for (const command of leavesOf(program)) command.action(action);
    const words = line.match(/"[^"]*"|'[^']*'|\S+/g).map((word) => word.replace(/^["']|["']$/g, ''));
    await program.parseAsync(words, { from: 'user' });
    expect(action).toHaveBeenCalledOnce();
  });

  test.each(leavesOf(createProgram(() => {})).map((command) => [nameOf(command), command]))(
    '%s is listed, and its flags are on its page',
    (name, command) => {
      const row = readFileSync(join(ROOT, 'docs/cli.md'), 'utf8')
        .split('\n')
        .find((line) => line.startsWith(`| \`${name}`));
      expect(row).toBeDefined();
      const own = anchorsOf('docs/cli.md').includes(command.name()) ? undefined : /\]\(([\w-]+\.md)/.exec(row)?.[1];
      const page = name.startsWith('answerwright facts') && !own ? 'facts.md' : own;
      const texts = page ? nodesOf(`docs/${page}`) : nodesOf('docs/cli.md');
      const words = texts.flatMap((node) => (node.type === 'inlineCode' ? node.value.split(' ') : []));
      expect(command.options.map(({ long }) => long).filter((flag) => !words.includes(flag))).toEqual([]);
    },
  );

  test('the README shows what `check examples/site` prints', async () => {
    process.chdir(ROOT);
    let printed = '';
    vi.spyOn(process.stdout, 'write').mockImplementation((text, ...rest) => {
      printed += text;
      rest.find((argument) => typeof argument === 'function')?.();
      return true;
    });
    await createProgram(() => {}).parseAsync(['check', 'examples/site'], { from: 'user' });
    expect(stripVTControlCharacters(printed)).toContain(samples('text')[0].code);
  });
});

test.each(PAGES)('the links of %s resolve', (file) => {
  const links = nodesOf(file).flatMap(
    (node) => node.url ?? (node.type === 'html' ? (/ src="([^"]+)"/.exec(node.value)?.[1] ?? []) : []),
  );
  const broken = links.filter((link) => {
    if (URL.canParse(link)) return false;
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
