import { defineRule, type Location } from '@answerwright/core';
import { excerpt, startOfFile } from '@answerwright/core/internal';
import { indexOf } from '@answerwright/document/internal';
import type { Site } from '../site/site.js';

/** The ids that lead into one file. */
export interface Anchors {
  headings: string[];
  /** Those of other elements, unless the page's digest has them. */
  others: string[];
}

const WRITTEN_ID = /<[a-z][^<>]{0,200}?\s(?:id|name)=["']?([^\s"'<>]+)/gi;

export const anchorRemoved = defineRule<'removed', Record<string, never>, Anchors>({
  id: 'anchor-removed',
  scope: 'site',
  description: 'Disallow losing a heading’s id, which other sites may link to',
  severity: { recommended: 'warning' },
  messages: {
    removed: {
      message: 'The anchor “#{{id}}” is gone from this page, so links to it now lead to the top.',
      help: 'Keep the old id on the heading or on an empty element beside it, or update the baseline to accept the loss.',
    },
  },
  docs: {
    why: 'Search results and assistants link to sections. Rewording a heading changes the id that is made from it, and those links break where you cannot see them. The rule compares each page with the baseline, and is silent without one.',
    basis: { kind: 'editorial convention', detail: 'URLs that were published keep working.' },
    whenNot: 'For pages whose headings are meant to come and go, such as a list of the latest posts.',
    invalid: [{ text: '## What does it cost?', anchors: ['pricing'] }],
    valid: [{ text: '## What does it cost? {#pricing}', anchors: ['pricing'] }],
  },
  collect({ document, page }) {
    const headings = [...new Set(document.sections.flatMap(({ anchor }) => anchor || []))];
    if (page) return { headings, others: page.url ? [] : indexOf(page).ids };
    return { headings, others: Array.from(document.source.text.matchAll(WRITTEN_ID), ([, id = '']) => id) };
  },
  check({ summaries, site, report }) {
    const { anchorsBefore, pages = [] } = (site ?? {}) as Partial<Site>;
    if (!anchorsBefore) return;
    const digests = new Map(pages.map((page) => [page.file, page]));
    for (const { file, summary } of summaries) {
      const digest = digests.get(file);
      if (digest?.kind === 'redirect') continue;
      const kept = new Set([...summary.headings, ...summary.others, ...(digest?.ids ?? [])]);
      const at: Location = digest?.at ?? startOfFile(file);
      for (const id of anchorsBefore(file))
        if (!kept.has(id)) report('removed', at, { id: excerpt(id) }, { data: { id } });
    }
  },
});
