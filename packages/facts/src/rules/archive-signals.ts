import { defineRule, type Document, type Page } from '@answerwright/core';
import { readQuantities } from '../quantities/read.js';
import { archivalOf } from '../page/archive.js';
import { fieldsOf } from '../page/fields.js';
import { isGoldenRecord } from '../record/record.js';
import { BRAND_RECORD as facts } from './examples.js';

const NOTICE =
  /archiv(?:ed|e\b|ier|é|ad)|out.of.date|outdated|no longer|superseded|expired|has ended|historical|veraltet|nicht mehr|obsol[eè]t|plus à jour|desactualizad|ya no|归档|存档|过期|过时|アーカイブ|古い情報|終了/i;
const COMPONENT = /(?:<|\{[{%]<?|:::)\s*(?:include\s+)?[\w/-]*(?:archiv|outdated|deprecat)/i;

function tellsItsAge(document: Document, page: Page | undefined): boolean {
  const { metadata, source, language } = document;
  // A layout shows the dates of front matter, and what a component shows is not known here.
  if (source.format !== 'html' && (metadata.published ?? metadata.updated ?? COMPONENT.test(source.text))) return true;
  // A menu may link to an archive, and a footer has the year.
  const banners = fieldsOf(document, page).filter(({ where, prose }) => where === 'template' && prose.words > 3);
  if ([...document.prose, ...banners.map(({ prose }) => prose)].some(({ masked }) => NOTICE.test(masked))) return true;
  if (page && /<time\b/i.test(source.text)) return true;
  return document.prose.some(({ masked }) => readQuantities(masked, language).some(({ date }) => date));
}

export const archiveSignals = defineRule({
  id: 'archive-signals',
  scope: 'document',
  description: 'Require an archived page to say so, to readers and in its markup',
  messages: {
    unannounced: {
      message: 'This page is archived, but shows no date and no notice.',
      help: 'Open with a notice such as “Archived in March 2026”, and link to the current page.',
    },
    endless: { message: 'This page is archived, but its markup has no expiry.', help: 'Add {{remedy}}.' },
  },
  docs: {
    why: 'An archived page may keep its old values, so it has to say that they are old. A page is archived by `archived: true` or `status: archived` in front matter, by `<meta name="archived">`, or by `"creativeWorkStatus": "Archived"` in JSON-LD. Its expiry is `validThrough` or `expires` in front matter or in a top-level JSON-LD node, `article:expiration_time`, or the `unavailable_after` robots directive. In Markdown, a date in front matter counts as visible.',
    basis: { kind: 'editorial convention', detail: 'Dated records, as archives keep them.' },
    whenNot: 'When a layout adds the notice and the expiry. Check the built pages instead.',
    invalid: [{ facts, text: '---\narchived: true\n---\n\nThe Team plan costs $24 per month.' }],
    valid: [
      { facts, text: '---\narchived: true\nvalidThrough: 2026-02-28\n---\n\nThis page was archived in March 2026.' },
    ],
  },
  check({ document, page, facts: record, report }) {
    if (!isGoldenRecord(record)) return;
    const { marked, expiry } = archivalOf(document, page);
    if (!marked) return;
    if (!tellsItsAge(document, page)) report('unannounced', marked);
    const remedy = document.frontMatter ? '`validThrough` to the front matter' : '`expires` to the page’s JSON-LD';
    if (!expiry) report('endless', marked, { remedy: `${remedy}, with the last day on which it held` });
  },
});
