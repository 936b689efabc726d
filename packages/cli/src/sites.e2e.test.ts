import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { answerwright, project, ROOT } from '../../../test-fixtures/project.js';
import { page } from '../../../test-fixtures/site.js';

function check(cwd, ...args) {
  const { stdout, stderr, status } = answerwright(cwd, ['check', ...args, '--now', '2026-12-01', '--format', 'json']);
  expect(status, stderr).toBeLessThan(2);
  return JSON.parse(stdout);
}

function build(name, cwd, command, args, env = {}) {
  cpSync(join(ROOT, 'test-fixtures/sites', name), cwd, { recursive: true });
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  expect(status, error?.message ?? stdout + stderr).toBe(0);
  return cwd;
}

/** Every error and warning, once both parsers agree: its rule, and its target or else its file. */
function faultsOf(cwd, folder, root) {
  const report = check(cwd, folder);
  expect(check(cwd, folder, '--parser', 'reference')).toEqual(report);
  const faults = report.findings
    .filter(({ severity }) => severity !== 'info')
    .map(
      ({ rule, file, data }) =>
        `${rule} ${rule.endsWith('-broken') ? data.target.replace(root, '') : file.slice(folder.length + 1)}`,
    );
  const verdicts = Object.fromEntries(report.pages.map(({ url, verdict }) => [url.replace(root, ''), verdict]));
  return { faults: faults.sort(), verdicts };
}

test.each([[['--minify']], [[]]])(
  'Hugo %j: two languages, aliases, tags and pages of lists, under a base path',
  (flags) => {
    const cwd = build('hugo', project(), 'hugo', flags);
    const { faults, verdicts } = faultsOf(cwd, 'public', 'https://tidewater.example/docs');
    expect(faults).toEqual([
      'fragment-broken /guides/locks/#hours',
      'link-broken /guides/locks/gate.png',
      // The home page's relative links, repeated on its second page.
      'link-broken /page/2/berthing/',
      'link-broken /page/2/guides/mooring/',
      'link-broken /prices/',
      'noindex guides/surges/index.html',
      'sitemap-mismatch en/sitemap.xml',
    ]);
    expect(verdicts).toMatchObject({
      '/de/': 'indexable',
      '/berthing/': 'not-indexable',
      '/guides/page/2/': 'conditional',
    });
  },
);

test('Jekyll: minima with its SEO tag and feed', () => {
  const cwd = build('jekyll', project(), 'jekyll', ['build']);
  expect(faultsOf(cwd, '_site', 'https://harborline.example').faults).toEqual([
    'fragment-broken /2026/11/01/winter#sundays',
    'https 2026/04/01/summer.html',
    'image-alt 2026/04/01/summer.html',
    'link-broken /fares/',
    'og-image 2026/11/01/winter.html',
    'robots-txt robots.txt',
  ]);
});

test.each([
  ['', ''],
  ['/app', '/'],
])('Next.js with the base path “%s” and the ending “%s”', (base, slash) => {
  // Turbopack follows no link out of its root, so the site is built inside this project.
  mkdirSync(join(ROOT, '.answerwright'), { recursive: true });
  const cwd = mkdtempSync(join(ROOT, '.answerwright/next-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const env = {
    NODE_ENV: 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    BASE_PATH: base,
    TRAILING_SLASH: String(slash === '/'),
  };
  build('next', cwd, process.execPath, [join(ROOT, 'node_modules/next/dist/bin/next'), 'build'], env);

  const { faults, verdicts } = faultsOf(cwd, '.next', `https://tidewater.example${base}`);
  expect(faults).toEqual([
    'description-missing server/pages/legal.html',
    `fragment-broken /about${slash}#nobody`,
    `link-broken /crew/disbanded${slash}`,
    `link-broken /guides/unwritten${slash}`,
    `link-broken /learn/unwritten${slash}`,
    'link-broken /lost.png',
    `link-broken /missing${slash}`,
    `link-broken /withdrawn${slash}`,
    'noindex server/app/preview.html',
  ]);
  expect(verdicts).toMatchObject({
    '/': 'indexable',
    [`/tables${slash}`]: 'indexable',
    [`/old${slash}`]: 'not-indexable',
    [`/withdrawn${slash}`]: 'not-indexable',
  });
});

test('workers give the report of one thread, with a custom rule from a config file', () => {
  const config = `import { defineRule } from '${pathToFileURL(join(ROOT, 'packages/cli/dist/index.js'))}';
    const noImage = defineRule({
      id: 'no-image', scope: 'page', description: 'Disallow images',
      messages: { found: { message: 'There is an image.', help: 'Remove it.' } },
      check({ page, report }) { for (const image of page.selectAll('main img')) report('found', image); },
    });
    export default { customRules: [noImage] };`;
  const cwd = build('hugo', project({ 'answerwright.config.mjs': config }), 'hugo', []);
  const alone = check(cwd, 'public', '--workers', '0');
  expect(alone.findings.filter(({ rule }) => rule === 'no-image')).toMatchObject([
    { file: 'public/guides/locks/index.html' },
  ]);
  expect(check(cwd, 'public', '--workers', '2')).toEqual(alone);
});

test('--render runs the scripts of a folder, and reports content that needs them', () => {
  const text = 'High water reaches the outer pier at noon today. '.repeat(20);
  const cwd = project({
    'dist/index.html': page('<main></main><script type="module" src="/app.js"></script>', '<title>Tides</title>'),
    'dist/app.js': `document.querySelector('main').innerHTML = '<h1>Tides</h1><p>${text}</p>';`,
  });
  const { findings, pages } = check(cwd, 'dist', '--render', '--only', 'content-needs-js');
  expect(findings).toMatchObject([{ rule: 'content-needs-js', file: 'dist/index.html' }]);
  expect(pages).toMatchObject([{ verdict: 'conditional', rendered: { title: 'Tides', words: 181 } }]);
});
