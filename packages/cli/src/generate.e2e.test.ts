import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerwright, project } from '../../../test-fixtures/project.js';

const site = 'https://tidewater.example/';
const LEDGER = '.answerwright-generated.json';
const RULES = 'sitemap-invalid,sitemap-mismatch,robots-txt,llms-txt,ai-crawler-access';
const page = (title, head = '', body = 'Tides turn twice a day.') =>
  `<!doctype html><html lang="en"><head><title>${title}</title>${head}</head><body><main><h1>${title}</h1><p>${body}</p></main></body></html>`;
const generate = (cwd, ...args) => answerwright(cwd, ['generate', 'dist', '--site', site, ...args]);
const read = (cwd, name) => readFileSync(join(cwd, 'dist', name), 'utf8');
const audit = (cwd) =>
  JSON.parse(answerwright(cwd, ['check', 'dist', '--site', site, '--only', RULES, '--format', 'json']).stdout).findings;

/** The text of each element of one name, as Python's expat reads it. */
function xmlTexts(cwd, name, tag) {
  const script =
    'import sys, json, xml.etree.ElementTree as t; print(json.dumps([e.text for e in t.parse(sys.argv[1]).findall(".//{*}" + sys.argv[2])]))';
  return JSON.parse(execFileSync('python3', ['-c', script, join(cwd, 'dist', name), tag], { encoding: 'utf8' }));
}

function snapshot(cwd) {
  return readdirSync(join(cwd, 'dist')).map((name) => [
    name,
    statSync(join(cwd, 'dist', name), { throwIfNoEntry: false })?.mtimeMs,
  ]);
}

test('the Python documentation gets files that pass the audit, and a second run changes nothing', () => {
  const cwd = project();
  // Its links to shared scripts are relative, and so lead nowhere from the copy.
  cpSync('/usr/share/doc/python3.11/html', join(cwd, 'dist'), { recursive: true, verbatimSymlinks: true });
  expect(generate(cwd)).toMatchObject({ status: 0, stderr: '' });
  const urls = xmlTexts(cwd, 'sitemap.xml', 'loc');
  expect(urls.length).toBeGreaterThan(400);
  expect(urls).toEqual(expect.arrayContaining([site, `${site}library/os.html`]));
  expect(xmlTexts(cwd, 'sitemap.xml', 'lastmod')).toEqual([]);
  expect(read(cwd, 'llms-full.txt').includes('>>> for i in range(5):\n...     print(i)')).toBe(true);
  expect(
    JSON.parse(read(cwd, 'fragments.json')).fragments.some(
      ({ url }) => url === `${site}library/os.html#process-parameters`,
    ),
  ).toBe(true);
  expect(audit(cwd)).toEqual([]);

  const before = snapshot(cwd);
  expect(generate(cwd).stdout).not.toMatch(/written|removed/);
  expect(snapshot(cwd)).toEqual(before);
}, 300_000);

test('lists what the audit calls indexable, and nothing private', () => {
  const dated = '<meta property="article:published_time" content="2026-02-01">';
  const cwd = project({
    'answerwright.config.yaml':
      'facts: facts.yaml\ngenerate: { robots: { training: block, disallow: [/admin] }, feed: { path: blog } }\n',
    'facts.yaml': `version: 1
brand: { name: Tidewater }
entities: { northwind: { type: Client, name: Northwind Freight, permission: false } }
facts:
  trial.length: { value: { amount: 14, unit: day }, since: 2026-01-01 }
  deal.floor: { value: { amount: 48211, currency: USD }, since: 2026-01-01, public: false }`,
    'dist/index.html': page('Home', dated, 'Tides turn. Northwind Freight agrees. We ask $48,211.'),
    'dist/blog/a b.html': page('Q&amp;A ]]&gt; &lt;b&gt;\u0001', dated),
    'dist/clean.html': page('Clean', `<link rel="canonical" href="${site}clean">`),
    'dist/copy.html': page('Copy', `<link rel="canonical" href="${site}">`),
    'dist/hidden.html': page('Hidden', '<meta name="robots" content="noindex">'),
    'dist/admin/index.html': page('Admin'),
    'dist/moved.html': page('Moved', '<meta http-equiv="refresh" content="0; url=/">'),
    'dist/404.html': page('Not found'),
  });
  const { status, stdout, stderr } = generate(cwd);
  expect(status).toBe(0);
  expect(stderr).toBe('dist/index.html shows what the record keeps private; 2 parts are left out.\n');
  expect(xmlTexts(cwd, 'sitemap.xml', 'loc')).toEqual([site, `${site}blog/a%20b.html`, `${site}clean`]);
  for (const feed of ['rss.xml', 'atom.xml'])
    expect(xmlTexts(cwd, feed, 'title')).toEqual(['Tidewater', 'Q&A ]]> <b>']);
  const names = stdout.match(/(?<=^written +dist\/).*/gm);
  expect(names).toHaveLength(11);
  for (const name of names) expect(read(cwd, name)).not.toMatch(/northwind|48,?211|deal\.floor/i);
  expect(audit(cwd)).toEqual([]);
}, 60_000);

test('keeps files that it did not write or that were edited, unless forced', () => {
  const robots = 'User-agent: *\nDisallow: /a.html\n';
  const cwd = project({
    'dist/index.html': page('Home'),
    'dist/a.html': page('A'),
    'dist/robots.txt': robots,
    'outside.txt': 'mine',
  });
  symlinkSync('../outside.txt', join(cwd, 'dist/llms-full.txt'));
  expect(generate(cwd).stderr).toContain(
    'Kept dist/robots.txt, which was not written by generate; --force replaces it.',
  );
  expect(read(cwd, 'robots.txt')).toBe(robots);
  expect(xmlTexts(cwd, 'sitemap.xml', 'loc')).toEqual([site]);

  writeFileSync(join(cwd, 'dist/llms.txt'), '# Mine\n');
  expect(generate(cwd).stderr).toContain('Kept dist/llms.txt, which was edited after generate wrote it');
  expect(read(cwd, 'llms.txt')).toBe('# Mine\n');

  expect(generate(cwd, '--force')).toMatchObject({ status: 0, stderr: '' });
  expect(read(cwd, 'llms.txt')).toContain(`${site}a.html`);
  expect(readFileSync(join(cwd, 'outside.txt'), 'utf8')).toBe('mine');
}, 60_000);

test('removes its own outdated sitemap parts, and no other file', () => {
  const hash = createHash('sha256').update('old').digest('hex');
  const files = { 'sitemap-1.xml': [hash], 'sitemap-2.xml': [hash], '../outside.txt': [hash] };
  const cwd = project({
    'dist/index.html': page('Home'),
    [`dist/${LEDGER}`]: JSON.stringify({ version: 1, files }),
    'dist/sitemap-1.xml': 'old',
    'dist/sitemap-2.xml': 'edited',
    'dist/sitemap-3.xml': 'old',
    'outside.txt': 'old',
  });
  expect(generate(cwd, '--only', 'sitemap').stdout).toBe(
    `written   dist/sitemap.xml\nremoved   dist/sitemap-1.xml\nListed 1 of 1 page of ${site}\n`,
  );
  const left = ['dist/sitemap-1.xml', 'dist/sitemap-2.xml', 'dist/sitemap-3.xml', 'outside.txt'].map((name) =>
    existsSync(join(cwd, name)),
  );
  expect(left).toEqual([false, true, true, true]);
}, 60_000);

test('writes to --out, and forgets the base path of its last sitemap', () => {
  const cwd = project({ 'dist/index.html': page('Home'), 'dist/a.html': page('A') });
  expect(generate(cwd, '--out', 'extra', '--only', 'llms').status).toBe(0);
  expect(readdirSync(join(cwd, 'extra')).sort()).toEqual([LEDGER, 'llms.txt']);
  expect(generate(cwd, '--site', `${site}docs`).stderr).toContain(`Crawlers read only ${site}robots.txt`);
  generate(cwd);
  expect(xmlTexts(cwd, 'sitemap.xml', 'loc')).toEqual([site, `${site}a.html`]);
}, 60_000);

test.each([
  [['dist'], 'The site’s address is unknown'],
  [['build'], 'build does not exist'],
  [['empty', '--site', site], 'empty has no HTML page'],
  [['dist', '--site', 'tidewater'], 'expected a URL'],
  [['dist', '--site', site, '--only', 'sitemaps'], 'Did you mean “sitemap”?'],
])(
  'generate %j cannot run',
  (args, message) => {
    const cwd = project({ 'dist/index.html': page('Home'), 'empty/a.txt': '' });
    expect(answerwright(cwd, ['generate', ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(readdirSync(join(cwd, 'dist'))).toEqual(['index.html']);
  },
  60_000,
);
