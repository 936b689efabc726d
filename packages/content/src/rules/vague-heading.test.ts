import { expect, test } from 'vitest';
import { ruleTester } from '../../../../test-fixtures/lint.js';

const lint = ruleTester('vague-heading');
const html = { file: 'page.html' };
const mdx = { file: 'page.mdx' };
const inLanguage = (lang, text) => `---\nlang: ${lang}\n---\n\n${text}`;

test.each([
  ['a label', '## Overview\n\nTides rise.', ['## Overview']],
  ['capitals and a colon', '### MISCELLANEOUS:', ['### MISCELLANEOUS:']],
  ['a numbered label', '## 1. Introduction', ['## 1. Introduction']],
  ['MDX with an id', '## Overview {#overview}', [{ message: 'The heading “Overview” says nothing on its own.' }], mdx],
  ['HTML', '<h2>Details</h2>', ['<h2>Details</h2>'], html],
  ['a forbidden heading', '## Odds and Ends', ['## Odds and Ends'], { options: { forbid: ['odds and ends'] } }],
  ['German', inLanguage('de', '## Überblick'), ['## Überblick']],
  ['French', inLanguage('fr', '## Vue d’ensemble'), ['## Vue d’ensemble']],
  ['Spanish', inLanguage('es', '## Introducción'), ['## Introducción']],
  ['Chinese', inLanguage('zh', '## 概述'), ['## 概述']],
  ['Japanese', inLanguage('ja', '## 概要'), ['## 概要']],
])('reports %s', async (_name, input, expected, settings) => {
  const findings = expected.map((text) => (typeof text === 'string' ? { text } : text));
  expect(await lint(input, settings)).toMatchObject(findings);
});

test.each([
  ['a label with a subject', '## Overview of tide tables'],
  ['API names', '## `details`\n\n## info()\n\n## useTide'],
  ['an API name in HTML', '<h2><code>overview</code></h2>', html],
  ['an allowed heading', '## Overview', { options: { allow: ['OVERVIEW'] } }],
  ['German', inLanguage('de', '## Überblick über die Tarife')],
  ['French', inLanguage('fr', '## Introduction aux marées')],
  ['Spanish', inLanguage('es', '## Introducción a las mareas')],
  ['Chinese', inLanguage('zh', '## 潮汐表概述')],
  ['Japanese', inLanguage('ja', '## 潮見表の概要')],
  ['a language with no table', inLanguage('fi', '## Yleiskatsaus')],
])('accepts %s', async (_name, input, settings) => {
  expect(await lint(input, settings)).toEqual([]);
});
