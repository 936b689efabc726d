import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { DEFAULT_LIMITS } from '@answerwright/core/internal';
import { expect, test } from 'vitest';
import { BIN, project, ROOT } from '../../../test-fixtures/project.js';
import { htmlPage, serve, typed } from '../../../test-fixtures/server.js';

/** Runs Node with a heap of 512 MB. */
async function node(cwd, args, input = undefined) {
  const child = spawn(process.execPath, ['--max-old-space-size=512', ...args], { cwd });
  input?.pipe(child.stdin).on('error', () => input.destroy());
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

async function check(cwd, ...args) {
  const { status, stdout, stderr } = await node(cwd, [BIN, 'check', '--format', 'json', ...args]);
  expect(status, stderr).toBe(1);
  return JSON.parse(stdout).findings;
}

/** The limit that each file is past, by the key that its finding names. */
const exceeded = (findings) =>
  Object.fromEntries(
    findings
      .filter(({ rule }) => ['limit-exceeded', 'parse-error', 'rule-crash'].includes(rule))
      .map(({ file, message, help }) => [file, /`limits\.(\w+)`/.exec(help)?.[1] ?? message]),
  );

const nest = (open, close, depth = 20_000) => `${open.repeat(depth)}1${close.repeat(depth)}`;
const script = (json) => `<script type="application/ld+json">${json}</script>`;
const ALIASES = Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : 'x')}]\n`).join(
  '',
);
const HUGE = 'tide '.repeat(DEFAULT_LIMITS.fileSize / 5 + 1);
const BOMB = Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(1_000_000, ' '))));
const endless = (start) =>
  Readable.from(
    (function* () {
      for (yield start; ;) yield ' '.repeat(65_536);
    })(),
  );

const PAST = {
  'huge.md': ['fileSize', HUGE],
  'huge.html': ['fileSize', HUGE],
  'items.md': ['elements', '- a\n'.repeat(2_000_000)],
  'paragraphs.html': ['elements', '<p>a'.repeat(2_000_000)],
  'graph.html': ['elements', script(`[${'{},'.repeat(2_000_000)}{}]`)],
  'quotes.md': ['nesting', nest('> ', '')],
  'lists.md': ['nesting', nest('- ', '')],
  'brackets.md': ['nesting', nest('[', ']')],
  'raw.md': ['nesting', nest('<div>', '</div>')],
  'jsx.mdx': ['nesting', nest('<Box>\n', '\n</Box>')],
  'divs.html': ['nesting', nest('<div>', '</div>')],
  'spans.html': ['nesting', nest('<span>', '</span>')],
  'microdata.html': ['nesting', nest('<span itemprop="about" itemscope>', '</span>')],
  'json-ld.html': ['jsonDepth', script(nest('{"about":', '}'))],
  'json-ld.md': ['jsonDepth', script(nest('{"about":', '}'))],
  'json.md': ['jsonDepth', nest('{"a":', '}')],
  'yaml.md': ['jsonDepth', `---\na: ${nest('{a: ', '}')}\n---\n`],
  'yaml-indent.md': [
    'jsonDepth',
    `---\n${Array.from({ length: 2000 }, (_, n) => `${' '.repeat(n)}a:\n`).join('')}---\n`,
  ],
  'toml.md': ['jsonDepth', `+++\na = ${nest('{a = ', '}')}\n+++\n`],
  'toml-keys.md': ['jsonDepth', `+++\n${'a.'.repeat(20_000)}a = 1\n+++\n`],
  'aliases.md': ['yamlAliases', `---\n${ALIASES}---\n`],
};
const column = (index) => Object.fromEntries(Object.entries(PAST).map(([name, row]) => [name, row[index]]));

test.each(['fast', 'reference'])('each file past a limit is a finding, with the %s parser', async (parser) => {
  const findings = await check(project({ ...column(1), 'other.md': '# Tides\n\n### Dover\n' }), '--parser', parser);
  expect(exceeded(findings)).toEqual(column(0));
  expect(findings.map(({ file }) => file)).toContain('other.md');
});

test('the config raises and lowers limits, for check and validate', async () => {
  const things = `{"@context":"https://schema.org","@graph":${nest('{"@type":"Thing","subjectOf":', '}', 150)}}`;
  const folder = project({
    'answerwright.config.json': '{ "limits": { "jsonDepth": 200, "fileSize": 10000 } }',
    'deep.html': script(things),
    'long.html': 'tide '.repeat(2001),
  });
  const findings = await check(folder);
  expect(exceeded(findings)).toEqual({ 'long.html': 'fileSize' });
  expect(findings.map(({ rule }) => rule)).not.toContain('jsonld-syntax');
  const { stdout } = await node(folder, [BIN, 'validate', 'deep.html', 'long.html', '--format', 'json']);
  expect(exceeded(issuesOf(stdout))).toEqual({ 'long.html': 'fileSize' });
});

const issuesOf = (stdout) =>
  JSON.parse(stdout).flatMap(({ file, issues }) => issues.map((issue) => ({ ...issue, file, rule: issue.code })));

test('validate goes on after a huge file, deep data and endless input', async () => {
  const folder = project({ ...column(1), 'deep.json': nest('[', ']'), 'other.json': '{ "@type": "Thing" }' });
  const inputs = ['huge.html', 'deep.json', 'microdata.html', '-', 'other.json'];
  const { stdout } = await node(folder, [BIN, 'validate', ...inputs, '--format', 'json'], endless('{'));
  expect(exceeded(issuesOf(stdout))).toEqual({
    'huge.html': 'fileSize',
    'deep.json': 'jsonDepth',
    'microdata.html': 'nesting',
    '<stdin>': 'fileSize',
  });
  expect(issuesOf(stdout).at(-1)).toMatchObject({ file: 'other.json', code: 'missing-context' });
});

test('a crawl goes on after gzip bombs and endless responses', async () => {
  const stream = (type, start) => (_, response) =>
    void endless(start).pipe(response.writeHead(200, typed(type).headers));
  const { url, routes } = await serve({
    '/': htmlPage(['/bomb', '/endless', '/other']),
    '/bomb': typed('text/html', BOMB, { 'content-encoding': 'gzip' }),
    '/endless': stream('text/html', '<!doctype html>'),
    '/other': htmlPage(['/gone']),
    '/bomb.xml.gz': typed('application/gzip', BOMB),
    '/endless.xml': stream('application/xml', '<urlset>'),
  });
  routes['/robots.txt'] = typed('text/plain', `Sitemap: ${url}bomb.xml.gz\nSitemap: ${url}endless.xml\n`);
  const findings = await check(project(), url);
  expect(exceeded(findings)).toEqual({
    [`${url}bomb`]: 'responseSize',
    [`${url}endless`]: 'responseSize',
    [`${url}bomb.xml.gz`]: 'sitemapSize',
    [`${url}endless.xml`]: 'sitemapSize',
  });
  expect(findings).toContainEqual(expect.objectContaining({ rule: 'link-broken', file: `${url}other` }));
});

test('a build with a gzip bomb for a sitemap is still audited', async () => {
  const robots = 'Sitemap: https://tidewater.example/map.xml.gz\n';
  const folder = project({ 'index.html': htmlPage(['/gone']), 'robots.txt': robots, 'map.xml.gz': BOMB });
  const findings = await check(folder, '--site', 'https://tidewater.example');
  expect(exceeded(findings)).toEqual({ 'map.xml.gz': 'sitemapSize' });
  expect(findings.map(({ rule }) => rule)).toContain('link-broken');
});

test.each([
  ['aliases', ALIASES, 'YAML aliases expand'],
  ['depth', `a: ${nest('{a: ', '}')}`, 'nested more than'],
  ['size', HUGE, 'larger than'],
])('a record past the limit of %s ends the run, and is named', async (_, record, reason) => {
  const folder = project({ 'facts.yaml': record, 'a.md': '# Tides\n' });
  const { status, stderr } = await node(folder, [BIN, 'check', '--facts', 'facts.yaml']);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(`facts.yaml.*${reason}`) });
});

test.each([
  ['remark', 'remark-parse', ['json-ld.md', 'json.md', 'yaml.md', 'toml.md', 'aliases.md', 'raw.md']],
  ['rehype', 'rehype-parse', ['json-ld.html', 'huge.html']],
])('the %s plugin reports them too', async (name, parser, names) => {
  const program = `import { readFileSync } from 'node:fs';
    import { unified } from 'unified';
    import parse from '${parser}';
    import plugin from '${name}-answerwright';
    const processor = unified().use(parse).use(plugin).use(function () { this.compiler = () => ''; });
    for (const path of process.argv.slice(1)) {
      const { messages } = processor.processSync({ path, value: readFileSync(path) });
      console.log(messages.map(({ ruleId }) => ruleId).join());
    }`;
  const folder = project(column(1));
  const paths = names.map((file) => `${folder}/${file}`);
  const { stdout, stderr } = await node(`${ROOT}packages/${name}`, ['--input-type=module', '-e', program, ...paths]);
  expect(stdout, stderr).toBe('limit-exceeded\n'.repeat(names.length));
});
