import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatDashboard } from '@answerwright/monitor';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { answerOn, priced, reportOf, twoYears } from '../../../../test-fixtures/dashboard.js';
import { project } from '../../../../test-fixtures/project.js';

const ARGUMENTS =
  '--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync';
const HOSTILE = `"'></title></svg></blockquote><!--<img src=x onerror="window.ran=1"> [a](b) &amp; ${'long'.repeat(40)}`;
const ADDRESSES = [
  'javascript:window.ran=1',
  ' javascript:window.ran=1//https://a.example',
  'data:text/html,x',
  '//a.example',
  'https://tidewater.example@a.example/',
  'https://',
  'https://a.example/" onfocus="window.ran=1',
];
/** Where a report holds its own words and dates. Any other string may come from outside. */
const OWN = /^(?:now|from|to|period|start|direction|day|at|status|verdict|firstSeen|lastSeen|closedAt)$/;

let browser;
let long;

beforeAll(async () => {
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath, args: ARGUMENTS.split(' ') });
  long = await reportOf(twoYears());
});
afterAll(() => browser?.close());

/** Opens a dashboard. The test fails if it makes a request or breaks its own policy. */
async function open(report, options) {
  const url = pathToFileURL(join(project({ 'index.html': formatDashboard(report) }), 'index.html')).href;
  const tab = await browser.newPage({ offline: true, ...options });
  const trouble = [];
  tab.on('request', (request) => request.url().startsWith(url) || trouble.push(request.url()));
  tab.on('console', (message) => trouble.push(message.text()));
  onTestFinished(async () => {
    await tab.close();
    expect(trouble).toEqual([]);
  });
  await tab.goto(url);
  return tab;
}

const unfold = (tab) => tab.locator('details').evaluateAll((all) => all.forEach((details) => (details.open = true)));

async function hostileReport() {
  const report = await reportOf([
    answerOn(20, 'Harborline works offline.', { prompt: 'Which tide app works offline?' }),
    answerOn(40, priced(24)),
  ]);
  const place = { file: '', line: 1, url: '' };
  report.incidents[0].sources = [{ ...place, sentence: '', citations: 1 }];
  report.gaps[0].passage = { ...place, headings: [''], text: '' };
  return JSON.parse(JSON.stringify(report), (key, value) => {
    if (key === 'cited') return ADDRESSES;
    return typeof value === 'string' && !OWN.test(key) ? HOSTILE : value;
  });
}

test.each(['light', 'dark'])('passes axe-core in the %s theme', async (colorScheme) => {
  const closing = [26, 30, 31].map((day) => answerOn(day, priced(day > 30 ? 29 : 24)));
  const full = await reportOf([...closing, ...twoYears().slice(0, 16)], { policy: { maxMismatchRate: 0 } });
  for (const report of [await reportOf([]), full]) {
    const tab = await open(report, { colorScheme });
    await unfold(tab);
    await tab.evaluate(axe.source);
    const { violations } = await tab.evaluate(() => globalThis.axe.run({ preload: false }));
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id} ${html}`))).toEqual([]);
  }
});

test('keeps every string as text, and links only to http(s)', async () => {
  const tab = await open(await hostileReport());
  await unfold(tab);
  expect(await tab.title()).toBe(`${HOSTILE}: Answerwright monitor`);
  expect(await tab.locator('.text').allInnerTexts()).toEqual([HOSTILE, HOSTILE, HOSTILE, HOSTILE]);
  expect(await tab.locator('img, script, [onfocus], [onerror]').count()).toBe(0);
  const links = await tab.locator('a:not([href^="#"])').evaluateAll((all) => all.map(({ href }) => href));
  expect(new Set(links)).toEqual(new Set(['https://a.example/%22%20onfocus=%22window.ran=1']));
  expect(await tab.innerText('#incidents')).toContain(ADDRESSES[0]);
});

test('never scrolls sideways on a phone', async () => {
  for (const report of [long, await hostileReport()]) {
    const tab = await open(report, { viewport: { width: 320, height: 640 } });
    await unfold(tab);
    expect(await tab.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(320);
  }
});

test('changes the measure and opens a chart’s table by keyboard, with scripts blocked', async () => {
  const tab = await open(long, { javaScriptEnabled: false });
  const charts = async () => (await tab.locator('#trends').ariaSnapshot()).match(/(?<=img ")[^.]+/g);
  const press = async (...keys) => {
    for (const key of keys) await tab.keyboard.press(key);
  };
  expect(await charts()).toEqual(['All answers', 'Made-up A', 'Made-up B', 'pricing'].map((of) => `Accuracy, ${of}`));
  await press('Tab', 'Tab', 'Enter', 'Tab', 'ArrowRight', 'Tab', 'Enter');
  expect((await charts())[0]).toBe('Drift, All answers');
  const rows = await tab.getByRole('table', { name: 'Drift, All answers' }).getByRole('row').allInnerTexts();
  expect(rows.slice(0, 3)).toEqual([
    'Month\tRate\tInterval\tCount',
    'Feb 2026\t0%\t0–33%\t0 of 8',
    'Mar 2026\t100%\t72–100%\t10 of 10',
  ]);
});
