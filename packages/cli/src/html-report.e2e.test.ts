import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createReport, formatHtml } from '@answerwright/report/internal';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { answerwright, project } from '../../../test-fixtures/project.js';

const ARGUMENTS =
  '--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync';
const HOSTILE = '</script><!--<img src=x onerror="window.ran=1">';
const LONG = `${'unbroken'.repeat(20)}.html`;

const page = (title, head, body) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>${head}</head><body><main><h1>Plans</h1>${body}</main></body></html>`;

const SITE = {
  'answerwright.config.json': JSON.stringify({ site: 'https://tidewater.example', facts: './facts.yaml' }),
  'facts.yaml': `version: 1
brand: { name: Tidewater }
entities: { team: { type: Plan, name: Team } }
facts:
  pricing.team:
    about: team
    value: { amount: 29, currency: USD, per: month }
    since: 2026-03-01
    history: [{ value: { amount: 24, currency: USD, per: month }, until: 2026-03-01 }]
    owner: '@tidewater/pricing'
`,
  'site/robots.txt': 'User-agent: PerplexityBot\nDisallow: /old.html\n',
  'site/index.html': page(
    'Tidewater plans',
    '<meta name="description" content="Tide forecasts."><meta property="og:image" content="https://tidewater.example/card.png">',
    '<p>The Team plan costs $29 a month.</p><a href="/gone.html">Gone</a>',
  ),
  'site/old.html': page(
    'Team pricing',
    '<meta name="robots" content="noindex">',
    '<p>The Team plan costs $24 a month.</p>',
  ),
  [`site/${LONG}`]: page('unbroken'.repeat(30), '', '<p>The Team plan costs $35 a month.</p>'),
  'site/faq.md': '# Plans\n\nThe Team plan costs :fact[pricing.team].\n',
  'site/past.md': '---\narchived: true\n---\n\n# Plans\n\nThe Team plan costs $24 a month.\n',
};
const VIEWS = [
  'overview',
  'findings',
  'pages',
  'page&page=index.html',
  `page&page=${LONG}`,
  'crawlers',
  'facts',
  'fact&fact=pricing.team',
];
const NOW = ['--now', '2026-06-01'];

let browser;

beforeAll(async () => {
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath, args: ARGUMENTS.split(' ') });
});
afterAll(() => browser?.close());

function run(cwd, ...args) {
  const { status, stdout, stderr } = answerwright(cwd, [...args, '--format', 'html']);
  expect(status, stderr).toBeLessThan(2);
  return stdout;
}
let checked;
const siteReport = () => (checked ??= run(project(SITE), 'check', 'site', ...NOW));

/** Opens a report. The test fails if it makes a request, breaks its own policy or throws. */
async function open(html, options) {
  const path = join(project(), 'report.html');
  writeFileSync(path, html);
  const url = pathToFileURL(path).href;
  const tab = await browser.newPage({ offline: true, ...options });
  const trouble = [];
  tab.on('request', (request) => request.url().startsWith(url) || trouble.push(request.url()));
  tab.on('console', (message) => trouble.push(message.text()));
  tab.on('pageerror', (error) => trouble.push(error.message));
  onTestFinished(async () => {
    await tab.close();
    expect(trouble).toEqual([]);
  });
  await tab.goto(url);
  const show = async (view) => {
    await tab.evaluate(
      (hash) =>
        new Promise((done) => {
          globalThis.addEventListener('hashchange', done, { once: true });
          globalThis.location.hash = hash;
        }),
      `view=${view}`,
    );
    for (const summary of await tab.locator('summary').elementHandles()) await summary.click();
  };
  const texts = async (selector) =>
    (await tab.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  return { tab, show, texts };
}

test('shows verdicts, previews, crawler access and each place that states a fact', async () => {
  const { show, texts } = await open(siteReport());
  expect(await texts('h1')).toEqual(['tidewater.example']);
  await show('page&page=index.html');
  expect(await texts('.result')).toEqual(['tidewater.example Tidewater plans Tide forecasts.']);
  expect(await texts('.picture')).toEqual(['Image, not loaded https://tidewater.example/card.png']);
  await show('page&page=old.html');
  expect(await texts('.check:has(.bad)')).toEqual([expect.stringMatching(/^Indexing .*noindex.* Fails$/)]);
  await show('crawlers');
  expect(await texts('tr:has-text("PerplexityBot")')).toEqual(['PerplexityBot 2 of 3 2 of 3']);
  await show('pages&agent=PerplexityBot');
  expect(await texts('tbody a')).toEqual(['old.html']);
  await show('fact&fact=pricing.team');
  expect(await texts('.heading p')).toEqual(['$29 per month · Owner: @tidewater/pricing · Since 2026-03-01']);
  expect(await texts('.badge')).toEqual(['Wrong', 'Out of date', 'Valid', 'From the record', 'Archived']);
  expect(await texts('mark')).toEqual([
    '$35 a month',
    '$24 a month',
    '$29 a month',
    ':fact[pricing.team]',
    '$24 a month',
  ]);
});

test('judges facts on the day of the run, and gives the same bytes in any folder', async () => {
  expect(run(project(SITE), 'check', 'site', ...NOW)).toBe(siteReport());
  const { show, texts } = await open(run(project(SITE), 'check', 'site', '--now', '2026-01-01'));
  await show('facts');
  expect(await texts('.value')).toEqual(['$24 per month']);
});

test.each(['light', 'dark'])('passes axe-core in the %s theme', async (colorScheme) => {
  const { tab, show } = await open(siteReport(), { colorScheme });
  await tab.evaluate(axe.source);
  for (const view of VIEWS) {
    await show(view);
    const { violations } = await tab.evaluate(() => globalThis.axe.run({ preload: false }));
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${view} ${id} ${html}`))).toEqual([]);
  }
});

test('never scrolls sideways on a phone', async () => {
  const { tab, show } = await open(siteReport(), { viewport: { width: 320, height: 640 } });
  for (const view of VIEWS) {
    await show(view);
    expect(await tab.evaluate('document.documentElement.scrollWidth'), view).toBeLessThanOrEqual(320);
  }
});

test('filters by keyboard, and keeps the filters in the URL', async () => {
  const { tab, texts } = await open(siteReport());
  const press = async (...keys) => {
    for (const key of keys) await tab.keyboard.press(key);
  };
  await press('Tab', 'Tab', 'Enter');
  await tab.locator('h1:focus', { hasText: 'Findings' }).waitFor();
  await press('Tab');
  await tab.keyboard.type('month');
  await press('Tab', 'ArrowDown', 'Tab', 'Tab');
  await tab.keyboard.type('old');
  expect(new URL(tab.url()).hash).toBe('#view=findings&q=month&severity=error&page=old');
  await tab.reload();
  expect(await texts('.finding h2')).toEqual([expect.stringContaining('“$24 a month” was the value')]);
  await tab.getByLabel('Rule').selectOption('link-broken');
  expect(await texts('.empty')).toEqual(['No finding matches.']);
  await tab.getByText('Clear filters').press('Enter');
  await tab.locator('.finding').nth(2).waitFor();
});

test('tells of a baseline, and of what a merge cannot read', async () => {
  const cwd = project(SITE);
  answerwright(cwd, ['check', 'site', ...NOW, '--shard', '1/1', '--output', 'shard.json']);
  rmSync(join(cwd, 'site'), { recursive: true });
  const merged = await open(run(cwd, 'merge', 'shard.json'));
  await merged.show('facts');
  expect(await merged.texts('.remarks')).toEqual([expect.stringContaining('5 pages could not be read')]);
  expect(await merged.texts('.statement .badge')).toEqual(['Wrong', 'Out of date']);

  answerwright(cwd, ['merge', 'shard.json', '--baseline', 'known.json', '--update-baseline']);
  answerwright(cwd, ['merge', 'shard.json', '--baseline', 'known.json', '--format', 'html:report.html']);
  const { texts } = await open(readFileSync(join(cwd, 'report.html')));
  expect(await texts('.remarks')).toEqual([expect.stringMatching(/^Baseline\. .* [1-9]\d* known, 0 fixed/)]);
  expect(await texts('.empty')).toEqual(['No new findings.']);
});

const placeIn = (file, line = 1) => ({ file, start: { line, column: 1 }, end: { line, column: 9 } });
const auditOf = (text) => ({
  url: text,
  verdict: 'indexable',
  checks: [{ name: 'status', verdict: 'indexable', reason: text }],
  redirects: [{ url: text, status: 301 }],
  agents: { [text.slice(0, 4)]: { purpose: 'search', fetch: true, quote: true } },
  title: text,
  description: text,
  card: { title: text, description: text, image: text },
});

test('keeps page text as text', async () => {
  const place = placeIn(HOSTILE);
  const findings = [{ ...place, rule: HOSTILE, severity: 'error', message: HOSTILE, help: HOSTILE }];
  const report = createReport(
    { files: [{ file: HOSTILE }, { file: 'a' }], findings },
    new Map([[HOSTILE, auditOf(HOSTILE)]]),
  );
  const { tab, show, texts } = await open(
    formatHtml(
      { ...report, notices: [HOSTILE], changed: { base: HOSTILE, files: 1, hidden: 2 } },
      {
        name: HOSTILE,
        sourceOf: () => ({ text: HOSTILE, offsetAt: ({ column }) => column - 1 }),
        facts: [
          {
            path: HOSTILE,
            value: HOSTILE,
            owner: HOSTILE,
            source: HOSTILE,
            public: true,
            statements: [{ ...place, standing: 'valid' }],
          },
        ],
      },
    ),
  );
  expect(await tab.title()).toBe(`${HOSTILE}: Answerwright report`);
  expect(await texts('.remarks li')).toEqual([
    `Changes only. 1 file changed since ${HOSTILE}; 2 other findings left out.`,
    `Notice. ${HOSTILE}`,
  ]);
  const encoded = encodeURIComponent(HOSTILE);
  for (const view of ['overview', `findings&rule=${encoded}`, 'pages', `page&page=${encoded}`, 'facts']) {
    await show(view);
    expect(await tab.innerText('main')).toContain(HOSTILE);
    expect(await tab.locator('img, a:not([href^="#"])').count()).toBe(0);
  }
  expect(await texts('.frame code')).toEqual([HOSTILE]);
  expect(await tab.evaluate('window.ran')).toBeUndefined();
});

test('keeps the document small with 20,000 findings on 5,000 pages', async () => {
  const files = Array.from({ length: 5000 }, (_, index) => `docs/page-${index}.html`);
  const findings = Array.from({ length: 20_000 }, (_, index) => ({
    ...placeIn(files[index % 5000], index + 1),
    rule: `rule-${index % 30}`,
    severity: 'warning',
    message: `The passage “number ${index}” is too long.`,
    help: 'Split it.',
    related: index === 0 ? files.slice(1).map((file) => placeIn(file)) : undefined,
  }));
  const audits = new Map(files.map((file) => [file, auditOf(file)]));
  const html = formatHtml(createReport({ files: files.map((file) => ({ file })), findings }, audits));
  expect(html.length).toBeLessThan(4e6);
  const { tab, show, texts } = await open(html);
  for (const view of ['overview', 'pages', 'crawlers', 'findings']) {
    await show(view);
    expect(await tab.locator('*').count(), view).toBeLessThan(1000);
  }
  await tab.getByRole('button', { name: 'Next' }).press('Enter');
  expect(await texts('[role=status]:focus')).toEqual(['26–50 of 20,000 findings']);
  await tab.getByLabel('Search').fill('number 19999');
  expect(await texts('.finding h2')).toEqual(['The passage “number 19999” is too long.']);
  await show('findings&page=page-7.html&part=999');
  expect(await texts('[role=status]')).toEqual(['5 findings']);
});
