import { defineRule } from 'answerwright';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { htmlHosts, markdownHosts } from '../../../test-fixtures/hosts.js';
import { project } from '../../../test-fixtures/project.js';
import { RECORD } from '../../../test-fixtures/record.js';

const MARKDOWN = `---
title: Café pricing
answerwright:
  rules:
    single-h1: off
    vague-heading: warning
---

# One

Text.

# Two

## How much does it cost? {#cost}

“Café” &amp; co: fine. \\*Studies show* that it works.

## Is there a trial?

Great question! Yes.

:::note
Experts agree that [trials]({{< ref "trial" >}}) help.
:::

<!-- answerwright-disable-next-line vague-attribution -->

Studies show this too.

| Plan | Note |
| ---- | ---- |
| Team | TODO: price |

<details>
<summary>Can I cancel?</summary>

We'll get to that later.

</details>

#### Overview
`;
const MDX = MARKDOWN.replace('{#cost}', '{/* #cost */}')
  .replace('{{< ref "trial" >}}', '/trial')
  .replace(/<!--(.*)-->/, '{/*$1*/}');
const HTML = `<!doctype html>
<html lang=en><head><title>Café pricing</title></head>
<body><nav><h2>Menu</h2></nav><main><h1>Café</h1>
<section id=cost><div><h2>How much does it cost?<a class=headerlink href=#cost>¶</a></h2></div>
<p>“Café”&nbsp;&amp; co: fine. <em>Studies
   show</em> that it works.</section>
<h2>Is there a trial?</h2><p>Great question! Yes.
<!-- answerwright-disable-next-line -->
<p>Studies show this too.</main><footer>TODO: imprint</footer>`;

const windows1252 = (text) =>
  Buffer.from(text.replaceAll('“', '\x93').replaceAll('”', '\x94').replaceAll('¶', '\xb6'), 'latin1');
const SAVED = {
  'UTF-8': (text) => text,
  'a BOM and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'bare CR': (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'Windows-1252': windows1252,
};
const places = (lines) => lines.map((line) => line.split(' ', 2).join(' ')).sort();
const MARKDOWN_PLACES = [
  '17:26-17:38 vague-attribution',
  '21:1-21:16 answer-first',
  '33:10-33:14 placeholder-text',
  '38:1-38:25 answer-first',
  '42:1-42:14 empty-section',
  '42:1-42:14 heading-order',
  '42:1-42:14 vague-heading',
];

const HTML_PLACES = [
  ...['canonical-missing', 'description-missing', 'favicon', 'og-missing', 'twitter-card', 'viewport'].map(
    (id) => `2:15-2:21 ${id}`,
  ),
  '2:21-2:48 title-length',
  '5:36-6:8 vague-attribution',
  '7:1-7:27 heading-anchor',
  '7:30-7:45 answer-first',
];

describe.each([
  ['page.md', MARKDOWN, markdownHosts, MARKDOWN_PLACES],
  ['page.mdx', MDX, markdownHosts, MARKDOWN_PLACES],
  ['PAGE.HTML', HTML, htmlHosts, HTML_PLACES],
])('%s', (file, text, hosts, expected) => {
  test.each(Object.keys(SAVED))('saved with %s gives the same findings in every host', async (saved) => {
    const wanted = await hosts.cli(project({ [file]: text }), file, {});
    expect(places(wanted)).toEqual(expected);
    const cwd = project({ [file]: SAVED[saved](text) });
    for (const [name, host] of Object.entries(hosts)) {
      // A host's own MDX parser gives up on UTF-16 before any plugin runs.
      if (saved === 'UTF-16' && file.endsWith('mdx') && /re(mark|hype)/.test(name)) continue;
      expect((await host(cwd, file, {})).sort(), name).toEqual(wanted.toSorted());
    }
  });
});

const noSimply = defineRule({
  id: 'no-word',
  scope: 'document',
  description: 'Disallow a word',
  options: z.strictObject({ word: z.string().default('simply') }),
  messages: { found: { message: 'Avoid “{{word}}”.', help: 'Cut it.' } },
  check({ document, options, report }) {
    for (const prose of document.prose) {
      const index = prose.text.indexOf(options.word);
      if (index >= 0) report('found', prose.range(index, index + options.word.length), options);
    }
  },
});

test.each(Object.keys(markdownHosts))(
  '%s takes custom rules, Zod options and overrides from one config',
  async (name) => {
    const cwd = project({ 'blog/post.md': '---\ntitle: 5\n---\n\n## Overview\n\nIt is just, simply, fine.\n' });
    const config = {
      preset: 'none',
      customRules: [noSimply],
      rules: { 'no-word': 'warn', 'frontmatter-schema': ['error', { schema: z.object({ title: z.string() }) }] },
      overrides: [
        { files: ['blog'], rules: { 'no-word': ['error', { word: 'just' }] } },
        { files: ['docs/**'], preset: 'strict' },
      ],
    };
    expect(places(await markdownHosts[name](cwd, 'blog/post.md', config))).toEqual([
      '2:1-2:6 frontmatter-schema',
      '7:7-7:11 no-word',
    ]);
  },
);

const FACTS_MARKDOWN = `---
description: Team costs $24 per month.
---

“voilà” &amp; so: TideWater has a **30-day** trial. Our trial lasts 14 days.

Northwind Freight pays :fact[pricing.taem], not :fact[pricing.team].

| Plan | Price     |
| ---- | --------- |
| Team | $35/month |
`;
const FACTS_HTML = `<!doctype html><html lang=en><head><title>Team costs $24 per month</title>
<meta name=description content="Yes &amp; no. The trial lasts 30 days.">
<script type="application/ld+json">
{"@type":"Offer","name":"Team","price":"24.00","priceCurrency":"USD"}
</script></head><body><main><p>Team costs :fact[pricing.team].</main>
<footer>TideWater serves Northwind Freight.<p>Team is $35/month</footer>`;
const FACTS_MARKDOWN_PLACES = [
  '11:10-11:19 fact-mismatch',
  '2:25-2:38 fact-stale',
  '5:19-5:28 brand-name',
  '5:37-5:43 fact-mismatch',
  '5:69-5:76 fact-hardcoded',
  '7:1-7:18 client-permission',
  '7:24-7:43 fact-reference',
];
const FACTS_HTML_PLACES = [
  '1:54-1:67 fact-stale',
  '2:63-2:70 fact-mismatch',
  '4:41-4:46 fact-stale',
  '5:43-5:62 fact-reference',
  '6:26-6:43 client-permission',
  '6:55-6:64 fact-mismatch',
  '6:9-6:18 brand-name',
];

describe.each([
  ['page.md', FACTS_MARKDOWN, markdownHosts, FACTS_MARKDOWN_PLACES],
  ['page.mdx', FACTS_MARKDOWN, markdownHosts, FACTS_MARKDOWN_PLACES],
  ['page.html', FACTS_HTML, htmlHosts, FACTS_HTML_PLACES],
])('the facts of %s', (file, text, hosts, expected) => {
  test.each(['UTF-8', 'a BOM and CRLF', 'bare CR'])('saved with %s are checked alike in every host', async (saved) => {
    const cwd = project({ [file]: SAVED[saved](text), 'facts.yaml': RECORD });
    const rules = Object.fromEntries(expected.map((place) => [place.split(' ')[1], 'error']));
    const config = { preset: 'none', facts: `${cwd}/facts.yaml`, rules };
    const wanted = (await hosts.cli(cwd, file, config)).sort();
    expect(places(wanted)).toEqual(expected);
    for (const [name, host] of Object.entries(hosts))
      expect((await host(cwd, file, config)).sort(), name).toEqual(wanted);
  });
});
