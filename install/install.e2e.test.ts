import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { attempt, run } from '../test-fixtures/packed.js';
import { ROOT } from '../test-fixtures/project.js';
import { emptyProject, strangersSite, vendor } from '../test-fixtures/stranger.js';

const LTS = 26;
const [PNPM] = readFileSync(join(ROOT, 'package.json'), 'utf8').match(/pnpm@[\d.]+/);
const MONITOR = '@answerwright/monitor';
const HEAVY = /(?:^|\/)node_modules\/(?:playwright.*|axe-core|libsql|kysely|pg|ai|@ai-sdk|@modelcontextprotocol)$/;

const npmAdd = (folder, ...specs) =>
  run(folder, 'npm', 'install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund', ...specs);
const pnpmAdd = (folder, ...specs) =>
  run(folder, 'npx', '--yes', '--prefer-offline', PNPM, 'add', '--save-dev', '--prefer-offline', ...specs);
const installed = (folder) =>
  readdirSync(join(folder, 'node_modules'), { recursive: true }).map((path) => `node_modules/${path}`);
const places = (findings) => findings.map(({ start, rule }) => `${start.line} ${rule}`);

/** An installed site, and the Node that runs its programs. */
function siteIn(folder, node = process.execPath) {
  const start = (name, ...args) => {
    const root = join(folder, 'node_modules', name);
    const { bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    return attempt(folder, node, join(root, bin.tsc ?? Object.values(bin)[0]), ...args);
  };
  return { folder, node, start, answerwright: (...args) => start('answerwright', ...args) };
}

/** What `tsc` said in each folder. It is slow, and says the same on any Node. */
const compiled = new Map();

function testEveryWayIn(site) {
  test('npx finds the command', async () => {
    expect(await run(site().folder, 'npx', '--no', '--', 'answerwright', '--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
  });

  test.each(['0', '2'])('the command checks with a TypeScript config and %s workers', async (workers) => {
    const { stdout, stderr } = await site().answerwright('check', 'docs', '--workers', workers, '--format', 'json');
    expect(stderr).toBe('');
    const { findings } = JSON.parse(stdout);
    expect(places(findings)).toEqual(
      expect.arrayContaining(['4 answer-first', '5 answer-first', '5 fact-stale', '9 no-simply']),
    );
    expect(findings.filter(({ rule }) => /crash|parse-error/.test(rule))).toEqual([]);
  });

  test('the command writes an HTML report', async () => {
    const { stdout } = await site().answerwright('check', 'docs', '--format', 'html');
    expect(stdout).toMatch(/^<!doctype html>.*<script.*addEventListener/is);
    expect(stdout).toContain('Great question!');
  });

  test.each([
    [['monitor', 'report'], MONITOR],
    [['mcp'], '@modelcontextprotocol/server'],
    [['check', 'dist', '--render'], 'playwright-core axe-core'],
  ])('%j names what to install', async (args, peers) => {
    const { status, stderr } = await site().answerwright(...args);
    expect(stderr).toContain(`npm install --save-dev ${peers}`);
    expect(status).toBe(2);
  });

  test('strict TypeScript accepts the plugins and the builders, and they do their job', async () => {
    const { folder, node, start } = site();
    if (!compiled.has(folder)) compiled.set(folder, await start('typescript'));
    expect(compiled.get(folder)).toEqual({ status: 0, stdout: '', stderr: '' });
    const { markdown, html, ...rest } = JSON.parse(await run(folder, node, 'out/use.js'));

    expect(markdown.findings).toEqual(expect.arrayContaining(['5 answer-first', '5 fact-stale']));
    expect(markdown.text).toContain('lasts 14 days.');
    expect(markdown.jsonLd['@graph']).toContainEqual(expect.objectContaining({ name: 'Tidewater' }));
    expect(html.findings).toContain('4 answer-first');
    expect(html.text).toContain('The Team plan is $29');
    expect(html.text).toContain('<link rel="canonical" href="https://tidewater.example/plans">');
    expect(html.text).toMatch(/<script type="application\/ld\+json">.*"Organization"/);
    expect(rest).toEqual({
      tag: expect.stringMatching(/^<script type="application\/ld\+json">.*"name":"Mara Quill"/),
      types: ['Person'],
      trial: '14 days',
      checked: expect.arrayContaining(['answer-first', 'no-simply']),
    });
  });

  test('remark-cli loads plugins by name', async () => {
    const { stdout, stderr } = await site().start('remark-cli', 'docs/pricing.md');
    expect(stderr).toContain('answer-first');
    expect(stdout).toContain('lasts 14 days.');
  });

  test('ESLint lints Markdown, HTML and TSX', async () => {
    const { stdout, stderr } = await site().start('eslint', 'docs', 'app', '--format', 'json');
    expect(stderr).toBe('');
    const found = JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ line, ruleId }) => `${line} ${ruleId}`));
    expect(found).toEqual(
      expect.arrayContaining([
        '1 answerwright/fact-literal',
        '4 answerwright/answer-first',
        '5 answerwright/fact-stale',
      ]),
    );
  });
}

async function expectMonitorToWork({ answerwright }) {
  expect(await answerwright('monitor', 'run', '--import', 'answers.csv')).toMatchObject({ status: 0 });
  const { status, stdout } = await answerwright('monitor', 'report', '--format', 'json');
  expect(stdout).toContain('$35');
  expect(stdout).toContain('pricing.team');
  expect(status).toBe(0);
}

describe('tarballs, with npm', () => {
  let folder;
  let lts;
  beforeAll(async () => {
    folder = strangersSite();
    await npmAdd(folder, ...(await vendor(folder)));
    // The `node` package fetches this one from an install script, which npm can be set to skip.
    const binary = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
    const runtime = emptyProject();
    await npmAdd(runtime, `${binary}@${LTS}`);
    lts = join(runtime, 'node_modules', binary, 'bin/node');
    expect(await run(runtime, lts, '--version')).toMatch(`v${LTS}.`);
  });

  test('no optional peer is installed', () => {
    expect(installed(folder).filter((path) => HEAVY.test(path))).toEqual([]);
  });
  describe('on this Node', () => testEveryWayIn(() => siteIn(folder)));
  describe(`on Node ${LTS}`, () => testEveryWayIn(() => siteIn(folder, lts)));

  test('the monitor can be added, and runs on both', async () => {
    await npmAdd(folder, ...(await vendor(folder, MONITOR)));
    await expectMonitorToWork(siteIn(folder, lts));
    await expectMonitorToWork(siteIn(folder));
  });
});

describe('tarballs, with pnpm', () => {
  let folder;
  beforeAll(async () => {
    folder = strangersSite();
    const paths = await vendor(folder);
    // Without hoisting, a package cannot reach what only another one declares.
    // The types of remark-parse and rehype-parse do just that, with these two.
    appendFileSync(join(folder, 'pnpm-workspace.yaml'), 'hoistPattern: [vfile, parse5]\n');
    appendFileSync(join(folder, 'pnpm-workspace.yaml'), readFileSync(join(folder, 'vendor/pnpm-overrides.yaml')));
    await pnpmAdd(folder, ...paths);
  });

  testEveryWayIn(() => siteIn(folder));

  test('the monitor can be added', async () => {
    await pnpmAdd(folder, ...(await vendor(folder, MONITOR)));
    await expectMonitorToWork(siteIn(folder));
  });
});

describe('the last commit, from git', () => {
  let folder;
  beforeAll(async () => {
    folder = strangersSite((name) => `answerwright/${name.replace(/^@answerwright\/|-answerwright$/, '')}`);
    await npmAdd(folder, `answerwright@git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
  });

  test('no development tool or optional peer is installed', () => {
    const tools = /\/node_modules\/(?:next|react|vitest|turbo|esbuild|prettier|typescript|eslint|@changesets)$/;
    expect(installed(folder).filter((path) => HEAVY.test(path) || tools.test(path))).toEqual([]);
  });

  test('every bundled package has the versions that it asks for', async () => {
    const { stdout } = await attempt(folder, 'npm', 'ls', '--all', '--json');
    expect(JSON.parse(stdout).problems ?? []).toEqual([]);
  });

  testEveryWayIn(() => siteIn(folder));
});

test('the plugins and the builders bring no native binary, browser, database or assistant SDK', async () => {
  const folder = emptyProject();
  const names = ['remark-answerwright', 'rehype-answerwright', 'eslint-plugin-answerwright', '@answerwright/schema'];
  await npmAdd(folder, ...(await vendor(folder, ...names)));
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));

  expect(Object.keys(packages)).toEqual(expect.arrayContaining(names.map((name) => `node_modules/${name}`)));
  expect(Object.keys(packages).filter((path) => packages[path].cpu || packages[path].hasInstallScript)).toEqual([]);
  expect(installed(folder).filter((path) => HEAVY.test(path) || path.endsWith('.node'))).toEqual([]);
});

test.each([
  [['vendor', 'remark'], 'There is no package “remark”'],
  [['remark-answerwright'], 'Name the folder first'],
])('packing %j is refused', async (args, message) => {
  const { status, stderr } = await attempt(emptyProject(), process.execPath, join(ROOT, 'install/pack.js'), ...args);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
