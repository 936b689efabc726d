import { execFileSync, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { checkIn, installPacked, run, userEnvironment } from '../../../test-fixtures/packed.js';
import { serve } from '../../../test-fixtures/server.js';

const ARGUMENTS =
  '--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync';
const SITE = 'https://tidewater.example';

const HOSTILE = '</script><script>window.broken=1</script><!--<script> "quoted" &amp; \\ $& ]]> 潮 🌊';
const TITLE = 'Signs </title></script> & "quotes"';
const ANSWER = `A harbour name may hold any text, such as ${HOSTILE}, and it is stored just as you typed it. The same name then appears on the map, in each forecast and in the alerts that your crew gets by email, so choose one that they all know.`;
/** A page that is added to each site. Its Markdown is escaped, so all of it is text. */
const HOSTILE_PAGE = `---
title: ${JSON.stringify(TITLE)}
description: ${JSON.stringify(`Names such as ${HOSTILE} are kept.`)}
schema_type: faq
author: Tidewater
date: 2026-12-01
---

# Signs in the name of a harbour

In short: Tidewater keeps each name as it was typed.

## What may a harbour name hold?

${ANSWER.replace(/[<>&\\\]]/g, '\\$&')}
`;

let browser;
beforeAll(async () => {
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath, args: ARGUMENTS.split(' ') });
});
afterAll(() => browser?.close());

async function expectStrictPass(folder, output) {
  // The examples' pages are dated, and would go stale.
  const { findings, summary } = await checkIn(folder, output, '--preset', 'strict', '--now', '2026-12-21');
  const faults = findings.filter(({ severity }) => severity !== 'info');
  expect(faults.map(({ file, rule, message }) => `${file} ${rule} ${message}`)).toEqual([]);
  expect(summary.files).toBeGreaterThanOrEqual(3);
}

async function readInBrowser(url) {
  const tab = await browser.newPage();
  const errors = [];
  tab.on('pageerror', (error) => errors.push(error.message));
  await tab.goto(url);
  const seen = await tab.evaluate(() => {
    const all = (selector, key) => [...document.querySelectorAll(selector)].map((element) => element[key]);
    return {
      broken: 'broken' in window,
      titles: all('title', 'text'),
      canonicals: all('link[rel=canonical]', 'href'),
      descriptions: all('meta[name$=description], meta[property$=description]', 'content'),
      paragraphs: all('main p', 'textContent'),
      blocks: all('script[type="application/ld+json"]', 'text').map((text) => JSON.parse(text)),
    };
  });
  await tab.close();
  expect({ errors, broken: seen.broken, blocks: seen.blocks.length }).toEqual({ errors: [], broken: false, blocks: 1 });
  const answers = [];
  JSON.stringify(seen.blocks, (key, value) => (key === 'acceptedAnswer' && answers.push(value.text), value));
  return { ...seen, answers };
}

async function expectIntact(origin, extension) {
  const faq = await readInBrowser(`${origin}/faq${extension}`);
  expect(faq.canonicals).toEqual([`${SITE}/faq${extension}`]);
  expect(faq.descriptions).toEqual(Array(3).fill(expect.stringContaining('costs $29 per month')));
  expect(faq.paragraphs).toContain(faq.answers[0]);
  expect(faq.answers).toEqual([expect.stringContaining('$29 per month'), expect.stringContaining('14 days')]);

  const hostile = await readInBrowser(`${origin}/signs${extension}`);
  expect(hostile.answers).toEqual([ANSWER]);
  expect(hostile.paragraphs).toContain(ANSWER);
  expect(hostile.titles).toEqual([`${TITLE} | Tidewater`]);
  expect(hostile.descriptions).toEqual(Array(3).fill(`Names such as ${HOSTILE} are kept.`));
}

/** The origin of `next start`, which lasts until the test ends. */
function startNext(cwd) {
  const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];
  const child = spawn(process.execPath, args, { cwd, env: userEnvironment(), stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  return new Promise((resolve, reject) => {
    let printed = '';
    child.stdout.on('data', (chunk) => {
      printed += chunk;
      if (printed.includes('Ready')) resolve(printed.match(/http:\/\/127\.0\.0\.1:\d+/)[0]);
    });
    child.on('exit', () => reject(new Error(`next start ended:\n${printed}`)));
  });
}

test('examples/unified builds, passes the strict preset, and reads back intact', async () => {
  const folder = await installPacked({ from: 'examples/unified', files: { 'content/signs.md': HOSTILE_PAGE } });
  await run(folder, 'npm', 'run', 'build');
  await expectStrictPass(folder, 'dist');
  const built = (name) => readFileSync(join(folder, 'dist', name), 'utf8');
  expect(built('sitemap.xml')).toContain(`<loc>${SITE}/faq.html</loc>`);
  expect(built('llms.txt')).toContain(`${SITE}/faq.html`);
  const { origin } = await serve({ '/faq.html': built('faq.html'), '/signs.html': built('signs.html') });
  await expectIntact(origin, '.html');
});

test('examples/next builds, passes the strict preset, reads back intact, and serves its handlers', async () => {
  const folder = await installPacked({ from: 'examples/next', files: { 'content/signs.mdx': HOSTILE_PAGE } });
  await run(folder, 'npm', 'run', 'build');
  await expectStrictPass(folder, '.next');
  await run(folder, 'npm', 'run', 'lint', '--', '--max-warnings', '0', '--rule', 'answerwright/stale-content: off');
  const origin = await startNext(folder);
  await expectIntact(origin, '');

  const text = async (path) => (await fetch(origin + path)).text();
  expect(await text('/sitemap.xml')).toContain(`<loc>${SITE}/faq</loc>`);
  expect(await text('/robots.txt')).toMatch(/^User-Agent: GPTBot$/im);
  expect(await text('/api/content/faq.md')).toContain('29 per month');
  expect(JSON.parse(await text('/api/content?q=trial')).items[0].url).toBe(`${SITE}/faq`);
  const facts = await fetch(`${origin}/api/brand-facts`);
  expect(await facts.text()).toContain('$29 per month');
  expect((await fetch(facts.url, { headers: { 'if-none-match': facts.headers.get('etag') } })).status).toBe(304);
});

test('examples/custom-rule reports its word in prose, and not in code', async () => {
  const folder = await installPacked({ from: 'examples/custom-rule' });
  expect(await run(folder, 'npm', 'start', '--silent')).toBe(
    'page.md:3:20 no-simply “simply” tells a stuck reader that the task is easy.\n',
  );
});
